package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.LoopDepth;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.stage.Filter;
import org.junit.Test;

public class UnrollLoopTest extends RuleAssert {
  private static final Loop.Gate THRICE = new Loop.Gate(new DepthReached(3), null);

  public UnrollLoopTest() {
    super(new UnrollLoop());
  }

  @Test
  public void unrollsWhereOrderIsFree() {
    assertFires("out[].merge.out[].merge.out[].count", loop(THRICE, OUT), COUNT);
  }

  @Test
  public void keepsALoopWhoseOrderShows() {
    assertDoesNotFire(loop(THRICE, OUT));
  }

  @Test
  public void keepsALongOrEmittingLoop() {
    assertDoesNotFire(loop(new Loop.Gate(new DepthReached(9), null), OUT), COUNT);
    assertDoesNotFire(loop(new Loop.Gate(new DepthReached(3), Junction.ALWAYS), OUT), COUNT);
  }

  @Test
  public void keepsABodyThatKnowsOfTheLoop() {
    assertDoesNotFire(loop(THRICE, OUT, DEDUP), COUNT);
    assertDoesNotFire(loop(THRICE, OUT, new Filter(new HasResult(new LoopDepth(null)))), COUNT);
  }
}
