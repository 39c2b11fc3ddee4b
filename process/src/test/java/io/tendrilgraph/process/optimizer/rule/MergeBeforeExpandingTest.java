package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.stage.Hop;
import org.junit.Test;

public class MergeBeforeExpandingTest extends RuleAssert {

  public MergeBeforeExpandingTest() {
    super(new MergeBeforeExpanding<>(Hop.class));
  }

  @Test
  public void mergesBetweenHopsBeforeADedup() {
    assertFires("out[].merge.out[].dedup", OUT, OUT, DEDUP);
  }

  @Test
  public void mergesBeforeAllButACountedHop() {
    assertFires("out[].merge.out[].out[].count", OUT, OUT, OUT, COUNT);
  }

  @Test
  public void notWhereOrderOrPathsShow() {
    assertDoesNotFire(OUT, OUT);
    assertDoesNotFire(Tracking.PATH, OUT, OUT, DEDUP);
    assertDoesNotFire(Tracking.BINDINGS, OUT, OUT, DEDUP);
  }

  @Test
  public void notWhereNoRowsCanBeEqual() {
    assertDoesNotFire(OUT, DEDUP);
  }
}
