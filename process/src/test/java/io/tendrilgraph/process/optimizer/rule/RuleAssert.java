package io.tendrilgraph.process.optimizer.rule;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertSame;

import io.tendrilgraph.process.EngineRule;
import io.tendrilgraph.process.optimizer.Optimizer;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.MergeRows;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.process.plan.stage.SingleRow;
import io.tendrilgraph.process.value.GremlinTest;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.process.traversal.P;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.junit.Before;

/**
 * Tries one rule alone on hand-built plans, which start from every vertex of a small graph with
 * cycles.
 */
public abstract class RuleAssert {
  static final Stage OUT = hop(Direction.OUT, ElementKind.VERTEX);
  static final Stage DEDUP = new Dedup(Current.INSTANCE);
  static final Stage COUNT = Count.INSTANCE;
  static final Stage MERGE = MergeRows.USUAL;
  static final Stage FIRST = new Range(0, 1);

  private static final String START = "start.scan(vertex).";

  @org.junit.Rule public final EngineRule engine = new EngineRule();

  private final Optimizer optimizer;

  RuleAssert(Rule<?>... rule) {
    optimizer = new Optimizer(List.of(rule));
  }

  static Stage hop(Direction direction, ElementKind target) {
    return new Hop(direction, List.of(), target, /* distinct= */ false);
  }

  static Condition numberIs(int n) {
    return new HasProperty("n", new GremlinTest(P.eq(n)));
  }

  static Loop loop(Loop.Gate after, Stage... body) {
    return new Loop(Plan.of(body), Loop.Gate.OPEN, after, null, InputMode.EACH_ROW, null);
  }

  @Before
  public void addGraph() {
    List<Vertex> vertices =
        IntStream.range(0, 6).mapToObj(n -> engine.graph().addVertex("n", n)).toList();
    int[][] edges = {{0, 1}, {0, 2}, {1, 3}, {2, 3}, {2, 3}, {3, 4}, {4, 0}, {4, 5}};
    for (int[] edge : edges) {
      vertices.get(edge[0]).addEdge("e", vertices.get(edge[1]));
    }
  }

  void assertFires(String expected, Stage... stages) {
    assertFires(Tracking.NOTHING, expected, stages);
  }

  /** Checks the new plan, that its answer is the old one's, and that the rule leaves it alone. */
  void assertFires(Tracking tracking, String expected, Stage... stages) {
    Plan before = fromEveryVertex(stages);
    Plan after = optimizer.optimize(before, Usage.ALL, tracking);
    assertNotEquals(before, after);
    assertEquals(START + expected, after.toString());
    List<Object> answer = engine.run(before, tracking);
    assertFalse("The plan gives nothing to compare", answer.isEmpty());
    assertEquals(answer, engine.run(after, tracking));
    assertSame(after, optimizer.optimize(after, Usage.ALL, tracking));
  }

  void assertDoesNotFire(Stage... stages) {
    assertDoesNotFire(Tracking.NOTHING, stages);
  }

  void assertDoesNotFire(Tracking tracking, Stage... stages) {
    Plan plan = fromEveryVertex(stages);
    assertSame(plan, optimizer.optimize(plan, Usage.ALL, tracking));
  }

  private static Plan fromEveryVertex(Stage... stages) {
    List<Stage> all =
        new ArrayList<>(
            List.of(SingleRow.INSTANCE, new Scan(ElementKind.VERTEX, null, Junction.ALWAYS)));
    Collections.addAll(all, stages);
    return new Plan(all);
  }
}
