package io.tendrilgraph.process.optimizer;

import static org.junit.Assert.assertEquals;

import io.tendrilgraph.process.optimizer.rule.FuseDedupIntoHop;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.junit.Test;

public class OptimizerTest {
  private static final Stage OUT =
      new Hop(Direction.OUT, List.of(), ElementKind.VERTEX, /* distinct= */ false);
  private static final Plan REACH =
      Plan.of(
          new Loop(
              Plan.of(OUT),
              Loop.Gate.OPEN,
              new Loop.Gate(new DepthReached(2), null),
              null,
              InputMode.EACH_ROW,
              null),
          new Dedup(Current.INSTANCE),
          Count.INSTANCE);

  private static String optimized(Optimizer optimizer, Plan plan) {
    return optimizer.optimize(plan, Usage.ALL, Tracking.NOTHING).toString();
  }

  @Test
  public void eachRuleSeesWhatTheOthersMade() {
    assertEquals("distinct(out[]).distinct(out[]).count", optimized(Optimizer.STANDARD, REACH));
  }

  @Test
  public void aRuleCanBeSwitchedOff() {
    assertEquals(
        "out[].dropDuplicates.out[].dedup.count",
        optimized(Optimizer.STANDARD.without(FuseDedupIntoHop.class), REACH));
  }

  @Test
  public void plansInsideExpressionsAreOptimized() {
    assertEquals(
        "filter(not(exists(distinct(out[]).distinct(out[]).count)))",
        optimized(Optimizer.STANDARD, Plan.of(new Filter(new Not(new Exists(REACH))))));
  }
}
