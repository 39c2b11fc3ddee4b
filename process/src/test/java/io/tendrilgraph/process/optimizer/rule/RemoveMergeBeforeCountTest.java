package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.stage.Filter;
import org.junit.Test;

public class RemoveMergeBeforeCountTest extends RuleAssert {

  public RemoveMergeBeforeCountTest() {
    super(new RemoveMergeBeforeCount());
  }

  @Test
  public void dropsAMergeBeforeACount() {
    assertFires("out[].count", OUT, MERGE, COUNT);
  }

  @Test
  public void dropsOneBeforeACountedHop() {
    assertFires("out[].merge.out[].out[].count", OUT, MERGE, OUT, MERGE, OUT, COUNT);
  }

  @Test
  public void keepsOneWhoseRowsAreRead() {
    assertDoesNotFire(OUT, MERGE, OUT);
    assertDoesNotFire(OUT, MERGE, OUT, new Filter(numberIs(4)), COUNT);
  }
}
