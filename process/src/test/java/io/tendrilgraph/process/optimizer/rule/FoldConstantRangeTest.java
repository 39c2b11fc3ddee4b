package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.stage.ComputedRange;
import io.tendrilgraph.process.plan.stage.Range;
import org.junit.Test;

public class FoldConstantRangeTest extends RuleAssert {
  public FoldConstantRangeTest() {
    super(new FoldConstantRange());
  }

  @Test
  public void makesAPlainRange() {
    assertFires(
        "range(2,5)",
        new ComputedRange(new Constant(2L), new Constant(3L), /* readsFirst= */ true));
    assertFires(
        "range(2,)",
        new ComputedRange(
            new Constant(2L), new Constant(Range.UNLIMITED), /* readsFirst= */ false));
  }

  @Test
  public void notAComputedBound() {
    assertDoesNotFire(
        new ComputedRange(
            new Constant(0L), new SlotRef(new Slot("n", 0)), /* readsFirst= */ false));
  }

  @Test
  public void notAnEmptyRangeThatMustReadItsInput() {
    assertDoesNotFire(
        new ComputedRange(new Constant(0L), new Constant(0L), /* readsFirst= */ true));
  }
}
