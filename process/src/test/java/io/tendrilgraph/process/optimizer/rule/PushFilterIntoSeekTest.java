package io.tendrilgraph.process.optimizer.rule;

import static io.tendrilgraph.process.optimizer.rule.Comparisons.ALL;
import static io.tendrilgraph.process.optimizer.rule.Comparisons.MAY_FAIL;
import static io.tendrilgraph.process.optimizer.rule.Comparisons.equal;
import static io.tendrilgraph.process.optimizer.rule.Comparisons.hasNumber;
import static org.junit.Assert.assertEquals;

import io.tendrilgraph.process.function.RelationFunction;
import io.tendrilgraph.process.optimizer.Optimizer;
import io.tendrilgraph.process.optimizer.rule.Comparisons.NumberOf;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Failure;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.IsTrue;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.stage.Assign;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Seek;
import io.tendrilgraph.process.value.Relation;
import java.util.List;
import org.junit.Test;

public class PushFilterIntoSeekTest extends RuleAssert {
  private static final Condition IS_ONE = hasNumber(Current.INSTANCE, 1);
  private static final String SEEK_ONE = "seek(vertex,*,eq(current.n,constant(1)))";

  private final Slot a = new Slot("a", 0);
  private final Slot b = new Slot("b", 1);
  private final Stage asA = new Assign(a, Current.INSTANCE);
  private final Stage asB = new Assign(b, Current.INSTANCE);

  public PushFilterIntoSeekTest() {
    super(new PushFilterIntoSeek());
  }

  @Test
  public void givesTheSeekAPredicateFromEitherSide() {
    Condition mirrored =
        new IsTrue(
            new FunctionCall(
                new RelationFunction(Relation.LT),
                List.of(new Constant(4), new NumberOf(Current.INSTANCE))));
    Plan plan = Plan.of(ALL, new Filter(IS_ONE), new Filter(mirrored));
    Seek seek =
        (Seek) Optimizer.STANDARD.optimize(plan, Usage.ALL, Tracking.NOTHING).stages().get(0);
    assertEquals("[n.eq(constant(1)), n.gt(constant(4))]", seek.predicates().toString());
    assertFires(SEEK_ONE, ALL, new Filter(IS_ONE));
  }

  @Test
  public void takesAnOperandFromAnOuterRow() {
    assertFires(
        Tracking.BINDINGS,
        "as($a).seek(vertex,*,eq($a.n,current.n))",
        asA,
        ALL,
        new Filter(equal(new NumberOf(new SlotRef(a)), new NumberOf(Current.INSTANCE))));
  }

  @Test
  public void followsTheElementsVariablePastOtherStages() {
    assertFires(
        Tracking.BINDINGS,
        SEEK_ONE + ".as($a)." + OUT,
        ALL,
        asA,
        OUT,
        new Filter(hasNumber(new SlotRef(a), 1)));
  }

  @Test
  public void leavesAnInnerSeekNoTestOfTheOuterOne() {
    assertFires(
        Tracking.BINDINGS,
        SEEK_ONE + ".as($a).seek(vertex,*)",
        ALL,
        asA,
        ALL,
        new Filter(hasNumber(new SlotRef(a), 1)));
  }

  @Test
  public void onlyAPredicateGoesAheadOfATestThatMayFail() {
    Condition other = new Not(hasNumber(Current.INSTANCE, 2));
    assertFires(
        SEEK_ONE + "." + new Filter(Junction.allOf(List.of(MAY_FAIL, other))),
        ALL,
        new Filter(Junction.allOf(List.of(MAY_FAIL, other, IS_ONE))));
  }

  @Test
  public void notAnOperandThatIsBoundAfterTheSeek() {
    assertDoesNotFire(
        Tracking.BINDINGS,
        ALL,
        asA,
        OUT,
        asB,
        new Filter(equal(new NumberOf(new SlotRef(a)), new NumberOf(new SlotRef(b)))));
  }

  @Test
  public void notAnOperandThatMayFailBehindItsGuard() {
    assertDoesNotFire(
        ALL,
        new Filter(MAY_FAIL),
        new Filter(equal(new NumberOf(Current.INSTANCE), new Failure("guarded"))));
  }

  @Test
  public void notOnceTheVariableHoldsAnotherElement() {
    assertDoesNotFire(
        Tracking.BINDINGS, ALL, asA, OUT, asA, new Filter(hasNumber(new SlotRef(a), 1)));
  }

  @Test
  public void notPastAHopOrALimit() {
    assertDoesNotFire(ALL, OUT, new Filter(IS_ONE));
    assertDoesNotFire(ALL, FIRST, new Filter(IS_ONE));
  }
}
