package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Failure;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.Project;
import org.junit.Test;

public class RemoveUnreadBindingTest extends RuleAssert {
  private final Slot slot = new Slot("v", 0);

  public RemoveUnreadBindingTest() {
    super(new RemoveUnreadBinding());
  }

  @Test
  public void dropsABindingThatNothingReads() {
    assertFires("out[]", new Assign(slot, Current.INSTANCE), OUT);
  }

  @Test
  public void keepsOneThatIsRead() {
    assertDoesNotFire(
        Tracking.BINDINGS, new Assign(slot, Current.INSTANCE), OUT, new Project(new SlotRef(slot)));
  }

  @Test
  public void keepsAnExpressionThatCouldFail() {
    assertDoesNotFire(new Assign(slot, new Failure("no")));
  }
}
