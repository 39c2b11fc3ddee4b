package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.LoopDepth;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.stage.Filter;
import org.junit.Test;

public class SkipRevisitsInLoopTest extends RuleAssert {
  private static final Loop.Gate EVERY_LEVEL = new Loop.Gate(new DepthReached(4), Junction.ALWAYS);

  public SkipRevisitsInLoopTest() {
    super(new SkipRevisitsInLoop());
  }

  @Test
  public void skipsThemWhenEveryLevelIsEmitted() {
    assertFires(
        "loop([out[]]until(times(4))emit(true),skipRevisits).dedup", loop(EVERY_LEVEL, OUT), DEDUP);
  }

  @Test
  public void notWhereDuplicatesOrPathsShow() {
    assertDoesNotFire(loop(EVERY_LEVEL, OUT), COUNT);
    assertDoesNotFire(Tracking.PATH, loop(EVERY_LEVEL, OUT), DEDUP);
  }

  @Test
  public void notWhereTheDepthMatters() {
    assertDoesNotFire(loop(new Loop.Gate(new DepthReached(4), null), OUT), DEDUP);
    assertDoesNotFire(
        loop(EVERY_LEVEL, OUT, new Filter(new HasResult(new LoopDepth(null)))), DEDUP);
  }
}
