package io.tendrilgraph.suite.differential;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.process.optimizer.Optimizer;
import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.TendrilNativeStrategy;
import io.tendrilgraph.strategy.cache.PlanCache;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import org.apache.commons.configuration2.BaseConfiguration;
import org.apache.commons.configuration2.Configuration;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.HasStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.HasContainer;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.AbstractTraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/**
 * Random traversals on random graphs give the same answers from Tendril, from Tendril without its
 * strategy, and from an unindexed TinkerGraph. Each is also run with one of the optimiser's rules
 * switched off: all take turns, unless {@code -Dtendril.without} names one. {@code -Dtendril.seed}
 * and {@code -Dtendril.graphs} choose other and more graphs.
 */
@RunWith(Parameterized.class)
public class DifferentialTest {
  private static final long SEED = Long.getLong("tendril.seed", 20261220);
  private static final int GRAPHS = Integer.getInteger("tendril.graphs", 8);
  private static final int TRAVERSALS_PER_GRAPH = 200;

  private static final List<Class<?>> RULES =
      Optimizer.STANDARD.rules().stream()
          .<Class<?>>map(Object::getClass)
          .distinct()
          .filter(
              rule ->
                  rule.getSimpleName()
                      .equals(System.getProperty("tendril.without", rule.getSimpleName())))
          .toList();

  /** A strategy that does nothing, but keeps the plan cache away. */
  private static final class Unknown
      extends AbstractTraversalStrategy<TraversalStrategy.DecorationStrategy>
      implements TraversalStrategy.DecorationStrategy {
    @Override
    public void apply(Traversal.Admin<?, ?> traversal) {}
  }

  /** Where the data is when it is read. */
  public enum Layout {
    BUFFER,
    SEGMENTS,
    SPLIT_WITH_UNCOMMITTED_CHANGES
  }

  @Parameterized.Parameter public Layout layout;

  @Rule public final TemporaryFolder folders = new TemporaryFolder();

  private final List<String> mismatches = new ArrayList<>();
  private int asked;
  private int wholeNative;
  private int withResults;
  private long remembered;
  private int comparedWithTinkerGraph;
  private int changedByRule;

  @Parameterized.Parameters(name = "{0}")
  public static Layout[] layouts() {
    return Layout.values();
  }

  @Test
  public void allThreeAgree() throws IOException {
    System.out.println("DifferentialTest seed " + SEED);
    Random random = new Random(SEED * Layout.values().length + layout.ordinal());
    for (int i = 0; i < GRAPHS; i++) {
      RandomGraph history = new RandomGraph(random);
      try (TendrilGraph tendril = openTendril();
          TinkerGraph tinker = tinkerGraphWithLongIds()) {
        history.changes().forEach(change -> change.accept(tinker.traversal()));
        load(tendril, history);
        for (int j = 0; j < TRAVERSALS_PER_GRAPH; j++) {
          compareSteadily(RandomTraversal.next(random), tendril, tinker);
        }
      }
    }
    mismatches.sort(Comparator.comparing(mismatch -> mismatch.indexOf('\n')));
    assertEquals(
        mismatches.size() + " differ with seed " + SEED,
        List.of(),
        mismatches.stream().limit(5).toList());
    assertTrue(wholeNative + " of " + asked + " ran wholly natively", wholeNative > asked * 0.6);
    assertTrue(remembered + " of " + asked + " had a remembered plan", remembered > asked * 0.3);
    assertTrue(
        changedByRule + " of " + asked + " had another plan without a rule",
        RULES.size() == 1 || changedByRule > asked * 0.1);
    assertTrue(withResults + " of " + asked + " had results", withResults > asked * 0.5);
    assertTrue(
        comparedWithTinkerGraph + " of " + asked + " went to TinkerGraph",
        comparedWithTinkerGraph > asked * 0.5);
  }

  private TendrilGraph openTendril() throws IOException {
    Configuration configuration = new BaseConfiguration();
    configuration.setProperty("gremlin.tendril.directory", folders.newFolder().getPath());
    configuration.setProperty("gremlin.tendril.sync", false);
    // The data must stay where the layout puts it.
    configuration.setProperty("gremlin.tendril.idleMillis", 0);
    return TendrilGraph.open(configuration);
  }

  private static TinkerGraph tinkerGraphWithLongIds() {
    Configuration configuration = new BaseConfiguration();
    configuration.setProperty(TinkerGraph.GREMLIN_TINKERGRAPH_VERTEX_ID_MANAGER, "LONG");
    return TinkerGraph.open(configuration);
  }

  private void load(TendrilGraph graph, RandomGraph history) {
    GraphTraversalSource g = graph.traversal();
    for (String key : List.of("n", "name", "tag")) {
      g.call("tendril.index.create", Map.of("label", "person", "property", key)).iterate();
    }
    g.call("tendril.index.create", Map.of("label", "knows", "property", "n", "element", "edge"))
        .iterate();
    List<Consumer<GraphTraversalSource>> changes = history.changes();
    int quarter = changes.size() / 4;
    for (int i = 0; i < changes.size(); i++) {
      changes.get(i).accept(g);
      if (i == quarter || i == 2 * quarter || i == 3 * quarter) {
        graph.tx().commit();
        if (layout == Layout.SEGMENTS || (layout != Layout.BUFFER && i < 3 * quarter)) {
          graph.checkpoint();
        }
      }
    }
    if (layout != Layout.SPLIT_WITH_UNCOMMITTED_CHANGES) {
      graph.tx().commit();
    }
    if (layout == Layout.SEGMENTS) {
      graph.checkpoint();
    }
    assertEquals(layout == Layout.BUFFER, graph.statistics().segments() == 0);
    assertEquals(layout == Layout.SEGMENTS, graph.statistics().bufferedRows() == 0);
  }

  /**
   * Stock traversers keep their named loops in a weak map that is part of their hash, so a garbage
   * collection in mid-query can change the stock answer. Only then is a second try allowed.
   */
  private void compareSteadily(RandomTraversal query, TendrilGraph tendril, TinkerGraph tinker) {
    int before = mismatches.size();
    long collections = collections();
    compare(query, tendril, tinker);
    if (mismatches.size() > before
        && collections() > collections
        && query.text().contains("repeat('")) {
      mismatches.subList(before, mismatches.size()).clear();
      compare(query, tendril, tinker);
    }
  }

  private static long collections() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionCount)
        .sum();
  }

  @SuppressWarnings("unchecked") // withoutStrategies takes generic varargs.
  private void compare(RandomTraversal query, TendrilGraph tendril, TinkerGraph tinker) {
    Traversal.Admin<?, ?> withStrategy = query.on(tendril.traversal());
    Traversal.Admin<?, ?> without =
        query.on(tendril.traversal().withoutStrategies(TendrilNativeStrategy.class));
    Answer actual = Answer.of(withStrategy);
    Answer stock = Answer.of(without);
    expectLikeStock(query, "without the strategy", stock, actual);
    compareWithoutRule(query, tendril, withStrategy, stock);
    assertFalse(
        TraversalHelper.hasStepOfAssignableClassRecursively(TendrilNativeStep.class, without));
    if (!query.dependsOnOrder()) {
      comparedWithTinkerGraph++;
      expect(
          query,
          "from TinkerGraph",
          Answer.of(query.on(tinker.traversal())).inAnyOrder(),
          actual.inAnyOrder());
    }
    Traversal.Admin<?, ?> uncached = query.on(tendril.traversal().withStrategies(new Unknown()));
    uncached.applyStrategies();
    assertEquals(query.text(), plan(uncached), plan(withStrategy));
    compareRemembered(query, tendril, withStrategy, actual);
    asked++;
    withResults += !actual.failed() && !actual.results().isEmpty() ? 1 : 0;
    wholeNative +=
        withStrategy.getSteps().stream().allMatch(TendrilNativeStep.class::isInstance) ? 1 : 0;
  }

  private void expectLikeStock(RandomTraversal query, String source, Answer stock, Answer actual) {
    if (query.groupsAlike()) {
      expect(query, source, stock, actual);
    } else if (query.hasOneOrder()) {
      expect(query, source, stock.grouped(), actual.grouped());
    } else {
      expect(query, source, stock.inAnyOrder(), actual.inAnyOrder());
    }
  }

  /** Switches off the next rule that makes a difference to this query, if any does. */
  private void compareWithoutRule(
      RandomTraversal query, TendrilGraph tendril, Traversal.Admin<?, ?> optimized, Answer stock) {
    Traversal.Admin<?, ?> traversal = query.on(tendril.traversal());
    traversal.applyStrategies();
    for (int i = 0; i < RULES.size(); i++) {
      Class<?> rule = RULES.get((asked + i) % RULES.size());
      Optimizer optimizer = Optimizer.STANDARD.without(rule);
      TraversalHelper.getStepsOfAssignableClassRecursively(TendrilNativeStep.class, traversal)
          .forEach(step -> step.optimizeWith(optimizer));
      if (!plan(traversal).equals(plan(optimized))) {
        changedByRule++;
        expectLikeStock(
            query, "against a run without " + rule.getSimpleName(), stock, Answer.of(traversal));
        return;
      }
    }
  }

  /** Teaches the plan cache the query with other operands, and then asks the query itself again. */
  private void compareRemembered(
      RandomTraversal query, TendrilGraph tendril, Traversal.Admin<?, ?> planned, Answer expected) {
    Traversal.Admin<?, ?> decoy = query.on(tendril.traversal());
    for (HasStep<?> has :
        TraversalHelper.getStepsOfAssignableClassRecursively(HasStep.class, decoy)) {
      for (HasContainer container : List.copyOf(has.getHasContainers())) {
        has.removeHasContainer(container);
        has.addHasContainer(
            Graph.Hidden.isHidden(container.getKey())
                ? container
                : new HasContainer(container.getKey(), P.eq("decoy")));
      }
    }
    decoy.applyStrategies();
    long before = PlanCache.reuses();
    Traversal.Admin<?, ?> again = query.on(tendril.traversal());
    again.applyStrategies();
    if (PlanCache.reuses() > before) {
      remembered++;
      assertEquals(query.text(), plan(planned), plan(again));
      expect(query, "when planned anew", expected, Answer.of(again));
    }
  }

  /**
   * Leaves out what differs between two plans that do the same: idle stages, and spent predicates.
   */
  private static String plan(Traversal.Admin<?, ?> traversal) {
    return traversal
        .toString()
        .replace(".keep[]", "")
        .replace("([[identity, asc]])", "")
        .replaceAll("WherePredicateStep.*", "");
  }

  private void expect(RandomTraversal query, String source, Answer expected, Answer actual) {
    if (!expected.equals(actual)) {
      String kind = expected.inAnyOrder().equals(actual.inAnyOrder()) ? "order " : "results ";
      mismatches.add(
          query.text()
              + "\n  "
              + kind
              + source
              + ": "
              + brief(expected)
              + "\n  native: "
              + brief(actual)
              + "\n");
    }
  }

  private static String brief(Answer answer) {
    return answer.results().size() + " " + answer.results().stream().limit(16).toList();
  }
}
