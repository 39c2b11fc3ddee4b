package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.stage.Filter;
import org.junit.Test;

public class ChooseEntryByCostTest extends RuleAssert {
  private static final Stage FAR_TEST = new Filter(numberIs(3));

  public ChooseEntryByCostTest() {
    super(new ChooseEntryByCost());
  }

  @Test
  public void joinsAScanWithATestBeyondAHop() {
    assertFires("out[].filter(n.eq(3)).count", OUT, FAR_TEST, COUNT);
    assertFires(
        "filter(exists(out[].filter(n.eq(3))))", new Filter(new Exists(Plan.of(OUT, FAR_TEST))));
  }

  @Test
  public void leavesAScanWithNoFarEnd() {
    assertDoesNotFire(FAR_TEST, OUT);
    assertDoesNotFire(new Filter(new Exists(Plan.of(OUT))));
    assertDoesNotFire(OUT, FIRST, FAR_TEST);
  }
}
