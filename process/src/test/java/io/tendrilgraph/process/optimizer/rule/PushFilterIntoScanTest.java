package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Scan;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.junit.Test;

public class PushFilterIntoScanTest extends RuleAssert {
  private static final Scan ALL = new Scan(ElementKind.VERTEX, null, Junction.ALWAYS);
  private static final Condition MAY_FAIL = new HasResult(new ByKey("n"));

  public PushFilterIntoScanTest() {
    super(new PushFilterIntoScan());
  }

  @Test
  public void movesFiltersPastBindingsAndMerges() {
    assertFires("scan(vertex,n.eq(1))", ALL, new Filter(numberIs(1)));
    assertFires(
        "scan(vertex,(n.eq(1) and not(n.eq(2)))).merge",
        ALL,
        new Filter(numberIs(1)),
        MERGE,
        new Filter(new Not(numberIs(2))));
  }

  @Test
  public void stopsAtATestThatMayFail() {
    Condition rest = Junction.allOf(List.of(MAY_FAIL, new Not(numberIs(2))));
    assertFires(
        "scan(vertex,n.eq(1))." + new Filter(rest),
        ALL,
        new Filter(Junction.allOf(List.of(numberIs(1), rest))));
    assertDoesNotFire(new Filter(rest));
  }

  @Test
  public void notATestOfThePath() {
    assertDoesNotFire(Tracking.BINDINGS, new Filter(new HasResult(new SlotRef(new Slot("a", 0)))));
  }

  @Test
  public void notPastAHopOrALimit() {
    assertDoesNotFire(OUT, new Filter(numberIs(1)));
    assertDoesNotFire(FIRST, new Filter(numberIs(1)));
  }

  @Test
  public void makesATestOnlyOnce() {
    assertFires("scan(vertex,n.eq(1))", ALL.where(numberIs(1)), new Filter(numberIs(1)));
  }
}
