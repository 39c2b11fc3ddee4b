package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.HasResult;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.expr.PathOf;
import io.tendrilgraph.process.plan.expr.SimplePath;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Range;
import java.util.List;
import org.junit.Test;

public class SearchFirstPathFromBothEndsTest extends RuleAssert {
  private static final Loop.Gate TO_FIVE = new Loop.Gate(numberIs(5), null);

  public SearchFirstPathFromBothEndsTest() {
    super(new SearchFirstPathFromBothEnds());
  }

  @Test
  public void searchesFromBothEndsForTheFirstResult() {
    assertFires(
        Tracking.PATH,
        "loop([out[]]until(n.eq(5)),fromBothEnds).range(0,1)." + new Project(new PathOf(List.of())),
        loop(TO_FIVE, OUT),
        FIRST,
        new Project(new PathOf(List.of())));
  }

  @Test
  public void onlySkipsRevisitsWithSeveralHops() {
    assertFires(
        "loop([out[].out[]]until(n.eq(5)),skipRevisits).range(0,1)",
        loop(TO_FIVE, OUT, OUT),
        FIRST);
  }

  @Test
  public void notForLaterResults() {
    assertDoesNotFire(loop(TO_FIVE, OUT), new Range(0, 2));
    assertDoesNotFire(loop(TO_FIVE, OUT), new Filter(numberIs(5)), FIRST);
  }

  @Test
  public void notForAGoalThatReadsThePathOrMayFail() {
    assertDoesNotFire(loop(new Loop.Gate(new Not(SimplePath.INSTANCE), null), OUT), FIRST);
    assertDoesNotFire(loop(new Loop.Gate(new HasResult(new ByKey("n")), null), OUT), FIRST);
  }

  @Test
  public void notForASimplePathOfTwoHopsAPass() {
    assertDoesNotFire(loop(TO_FIVE, OUT, OUT, new Filter(SimplePath.INSTANCE)), FIRST);
  }
}
