package io.tendrilgraph.suite.differential;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.strategy.TendrilNativeStrategy;
import io.tendrilgraph.strategy.cache.PlanCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinAntlrToJava;
import org.apache.tinkerpop.gremlin.language.grammar.GremlinQueryParser;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.BulkSet;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;
import org.junit.Test;

/**
 * The steps that collect rows give the very objects that stock steps give: of the same classes, in
 * the same order of iteration, and with the same side effects left behind.
 */
public class CollectingStepsTest {
  private static final long SEED = Long.getLong("tendril.seed", 20261221);
  private static final int GRAPHS = Integer.getInteger("tendril.graphs", 3);
  private static final int QUERIES_PER_GRAPH = 400;
  private static final List<String> SOURCES =
      List.of(
          "V()", "V().both()", "V(1,2,3).out().out()", "V().as('a').out()", "V().both().both()");

  private final List<String> mismatches = new ArrayList<>();
  private int asked;
  private int wholeNative;

  @Test
  public void groupsAndTreesAreThoseOfStockSteps() {
    compareRandom(
        random -> "g." + RandomGraph.pick(random, SOURCES) + new RandomGroups(random).ending());
  }

  @Test
  public void sideEffectsAreFilledAndSeenAsByStockSteps() {
    compareRandom(random -> new RandomEffects(random).query());
  }

  private void compareRandom(Function<Random, String> queries) {
    System.out.println("CollectingStepsTest seed " + SEED);
    Random random = new Random(SEED);
    for (int i = 0; i < GRAPHS; i++) {
      try (TendrilGraph graph = TendrilGraph.open()) {
        new RandomGraph(random).changes().forEach(change -> change.accept(graph.traversal()));
        graph.tx().commit();
        for (int j = 0; j < QUERIES_PER_GRAPH; j++) {
          compare(queries.apply(random), graph.traversal(), random.nextInt(4) == 0 ? 2 : -1);
        }
      }
    }
    mismatches.sort(Comparator.comparing(mismatch -> mismatch.indexOf('\n')));
    assertEquals(
        mismatches.size() + " differ with seed " + SEED,
        List.of(),
        mismatches.stream().limit(6).toList());
    assertTrue(wholeNative + " of " + asked + " ran wholly natively", wholeNative > asked * 0.5);
  }

  @SuppressWarnings("unchecked") // withoutStrategies takes generic varargs.
  private void compare(String query, GraphTraversalSource g, int taken) {
    String stock = outcome(parse(query, g.withoutStrategies(TendrilNativeStrategy.class)), taken);
    Traversal.Admin<?, ?> traversal = parse(query, g);
    String actual = outcome(traversal, taken);
    asked++;
    wholeNative += PlanCache.soleStep(traversal) == null ? 0 : 1;
    if (!stock.equals(actual)) {
      int from = Math.max(0, Arrays.mismatch(stock.toCharArray(), actual.toCharArray()) - 60);
      mismatches.add(
          "%s, taking %d\n  stock:  %.200s\n  native: %.200s\n"
              .formatted(query, taken, stock.substring(from), actual.substring(from)));
    }
  }

  private static Traversal.Admin<?, ?> parse(String query, GraphTraversalSource g) {
    return (Traversal.Admin<?, ?>) GremlinQueryParser.parse(query, new GremlinAntlrToJava(g));
  }

  /** So many results, or all for -1, and then the side effects. */
  private static String outcome(Traversal.Admin<?, ?> traversal, int taken) {
    StringBuilder text = new StringBuilder();
    try {
      for (int i = 0; i != taken && traversal.hasNext(); i++) {
        text.append(show(traversal.next())).append(';');
      }
      for (String name : new TreeSet<>(traversal.getSideEffects().keys())) {
        text.append(' ').append(name).append('=');
        text.append(show(traversal.getSideEffects().get(name)));
      }
      return text.toString();
    } catch (RuntimeException failure) {
      return failure.getClass().getName();
    }
  }

  private static String show(@Nullable Object value) {
    if (value == null || value instanceof Element || value instanceof String) {
      return String.valueOf(value);
    }
    if (value instanceof Traverser) {
      return "traverser";
    }
    String type = value.getClass().getSimpleName();
    if (value instanceof BulkSet<?> set) {
      return type + show(set.asBulk());
    }
    if (value instanceof Map<?, ?> map) {
      return type
          + map.entrySet().stream().map(e -> show(e.getKey()) + "=" + show(e.getValue())).toList();
    }
    if (value instanceof Collection<?> items) {
      return type + items.stream().map(CollectingStepsTest::show).toList();
    }
    return value instanceof Number ? type + value : value.toString();
  }
}
