package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Tracking;
import org.junit.Test;

public class ReplaceMergeWithDedupTest extends RuleAssert {

  public ReplaceMergeWithDedupTest() {
    super(new ReplaceMergeWithDedup());
  }

  @Test
  public void dropsDuplicatesThatWouldBeIgnored() {
    assertFires("out[].dropDuplicates.out[].dedup", OUT, MERGE, OUT, DEDUP);
  }

  @Test
  public void notWhereTheyAreCounted() {
    assertDoesNotFire(OUT, MERGE, OUT, COUNT);
  }

  @Test
  public void notWhereRowsOnOneElementDiffer() {
    assertDoesNotFire(Tracking.BINDINGS, OUT, MERGE, OUT, DEDUP);
  }
}
