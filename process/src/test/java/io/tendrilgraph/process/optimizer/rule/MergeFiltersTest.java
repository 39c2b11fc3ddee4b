package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.stage.Filter;
import org.junit.Test;

public class MergeFiltersTest extends RuleAssert {
  private static final Stage HAS_OUT = new Filter(new Exists(Plan.of(OUT)));

  public MergeFiltersTest() {
    super(new MergeFilters());
  }

  @Test
  public void mergesAFilterThatRunsAPlan() {
    assertFires("filter((exists(out[]) and n.eq(1)))", HAS_OUT, new Filter(numberIs(1)));
  }

  @Test
  public void leavesPlainFiltersAndThoseThatMayFail() {
    assertDoesNotFire(new Filter(numberIs(1)), new Filter(numberIs(2)));
    assertDoesNotFire(HAS_OUT, new Filter(new HasResult(new ByKey("n"))));
  }
}
