package io.tendrilgraph;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.cache.PlanCache;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.Rule;
import org.junit.Test;

/** The forms of loops and of {@code optional} whose answers rest on stock traversers' counters. */
public class NativeLoopTest {
  /** A query, the stock steps that must be left of it, and its results. */
  private static final String[][] CASES = {
    {"V(1,4).optional(out().count())", "", "[0, 3, 2]"},
    {"V(1).repeat(local(out().limit(2).fold()).flatMap(V(5))).until(hasId(5)).id()", "", "[5]"},
    {"V(1).repeat(out().repeat(out()).until(not(out())).dedup()).times(1).id()", "", "[5, 3]"},
    {
      "V(1).repeat(repeat(out().simplePath()).times(1).limit(2)).emit().times(2).id()",
      "",
      "[2, 4, 5, 3]"
    },
    {"V(1).repeat(out()).emit().loops().dedup()", "", "[0]"},
    {"V(1).repeat(out()).until(out().count().loops().is(0)).id()", "", "[2, 4, 3]"},
    {
      "V().repeat(out().simplePath()).times(1).barrier().optional(in().limit(1)).count()", "", "[6]"
    },
    {"V(1).optional(out().limit(2)).repeat(out()).emit().id()", "", "[5, 3]"},
    // Only the steps from the loop to the last that could tell stay stock.
    {
      "V(1).repeat(out()).emit().optional(in().limit(1)).out().count()",
      "RepeatStep OptionalStep",
      "[14]"
    },
    {"V(1).repeat('a',out()).emit().loops('a').V(1).count()", "RepeatStep LoopsStep", "[5]"},
    {"V(1).repeat(out()).emit().loops('b')", "RepeatStep LoopsStep", "IllegalArgumentException"},
  };

  @Rule public final ModernGraphRule modern = new ModernGraphRule();

  @Test
  public void givesTheStockAnswers() {
    modern.assertCases(CASES);
  }

  /** Building the level after the goal's would pass the memory limit. */
  @Test
  public void aLoopLooksForItsGoalBeforeItBuildsTheNextLevel() {
    try (TendrilGraph graph = TendrilGraph.open()) {
      List<Vertex> all = new ArrayList<>();
      for (int i = 0; i < 40; i++) {
        all.add(graph.addVertex("n", i));
      }
      all.forEach(from -> all.forEach(to -> from.addEdge("to", to)));
      Vertex start = graph.addVertex("n", -1);
      all.forEach(to -> start.addEdge("to", to));
      Vertex last = graph.addVertex("n", 100);
      all.get(39).addEdge("to", last);
      last.addEdge("to", graph.addVertex("n", 101));
      graph.configuration().setProperty("gremlin.tendril.maxQueryMemory", 1_000_000);
      assertEquals(
          "[path[-1, 39, 100, 101]]",
          graph
              .traversal()
              .V(start)
              .repeat(__.out().simplePath())
              .until(__.has("n", 101))
              .path()
              .by("n")
              .next(1)
              .toString());
    }
  }

  @Test
  public void lookingAheadChangesNoResultAndNoOrder() {
    modern.assertNativeLikeStock(
        g -> g.V().repeat(__.both()).until(__.has("name", "peter")).path().limit(200));
    modern.assertNativeLikeStock(
        g -> g.V().repeat(__.bothE().otherV()).until(__.has("name", "vadas")).path().limit(200));
    modern.assertNativeLikeStock(
        g ->
            g.V()
                .repeat(__.both().as("a"))
                .until(__.has("age", 35).or().loops().is(5))
                .has("lang")
                .path());
  }

  @Test
  @SuppressWarnings("unchecked") // union takes generic varargs.
  public void nativeStepsInAStockLoopPassItsCountersOn() {
    Supplier<Traversal<Vertex, Vertex>> body =
        () ->
            __.<Vertex, Vertex>union(__.in(), __.identity())
                .filter(each -> each.loops("a") < 2)
                .out();
    Traversal.Admin<?, ?> query =
        modern.source().V(4).repeat("a", body.get()).emit().id().asAdmin();
    assertEquals(
        modern.stockSource().V(4).repeat("a", body.get()).emit().id().toList(), query.toList());
    RepeatStep<?> stock =
        TraversalHelper.getFirstStepOfAssignableClass(RepeatStep.class, query).orElseThrow();
    assertTrue(stock.getRepeatTraversal().getStartStep() instanceof TendrilNativeStep);
  }

  @Test
  public void aLoopWithAnInfixOrIsCached() {
    String query = "V(1).repeat(out()).until(has('age',27).or().loops().is(2)).id()";
    modern.parse(query).toList();
    modern.parse(query).toList();
    long before = PlanCache.reuses();
    assertEquals("[4]", modern.parse(query.replace("27", "32")).toList().toString());
    assertEquals(1, PlanCache.reuses() - before);
  }
}
