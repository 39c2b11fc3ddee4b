package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.expr.FirstResult;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.Sort;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.junit.Test;

public class PushLimitIntoSortTest extends RuleAssert {
  private static final Stage SORT =
      new Sort(List.of(new ByKey("n")), List.of(Order.desc), /* merges= */ false);

  public PushLimitIntoSortTest() {
    super(new PushLimitIntoSort());
  }

  @Test
  public void keepsOnlyTheRowsThatAreRead() {
    assertFires("sort(value(n) desc,top 3).range(1,3)", SORT, new Range(1, 3));
    assertFires(
        "sort(value(n) desc,top 3).range(2,).range(0,1)",
        SORT,
        new Range(2, Range.UNLIMITED),
        FIRST);
  }

  @Test
  public void keepsOneRowForASubquery() {
    assertFires(
        new Project(
                new FirstResult(
                    Plan.of(
                        OUT,
                        new Sort(
                            List.of(new ByKey("n")), List.of(Order.desc), /* merges= */ false, 1))))
            .toString(),
        new Project(new FirstResult(Plan.of(OUT, SORT))));
  }

  @Test
  public void notAcrossAStageThatDropsRows() {
    assertDoesNotFire(SORT, new Filter(numberIs(1)), FIRST);
    assertDoesNotFire(SORT, DEDUP, FIRST);
  }

  @Test
  public void notInALoopsBody() {
    assertDoesNotFire(loop(new Loop.Gate(new DepthReached(2), null), OUT, SORT, FIRST));
  }

  @Test
  public void looksThroughAProjectionThatKeepsEveryRow() {
    assertFires(
        "sort(value(n) desc,top 1).move(constant(1)).range(0,1)",
        SORT,
        new Project(new Constant(1)),
        FIRST);
    assertDoesNotFire(SORT, new Project(new ByKey("n")), FIRST);
  }
}
