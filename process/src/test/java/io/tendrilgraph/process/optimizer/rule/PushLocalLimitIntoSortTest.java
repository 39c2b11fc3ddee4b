package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.function.gremlin.LocalRange;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.UnaryCall;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Sort;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.junit.Test;

public class PushLocalLimitIntoSortTest extends RuleAssert {
  private static final Stage SORT =
      new Sort(List.of(new ByKey("n")), List.of(Order.desc), /* merges= */ true);

  public PushLocalLimitIntoSortTest() {
    super(new PushLocalLimitIntoSort());
  }

  private static Stage range(long low, long high) {
    return new Project(new UnaryCall(new LocalRange(low, high)));
  }

  @Test
  public void keepsOnlyTheRowsThatStayInTheList() {
    assertFires(
        "out[].sort(value(n) desc,top 4).fold[current].move(range(local,1,4))",
        OUT,
        SORT,
        Aggregate.FOLD,
        range(1, 4));
  }

  @Test
  public void notIfLaterRowsAreRead() {
    assertDoesNotFire(SORT, Aggregate.FOLD, range(1, -1));
    assertDoesNotFire(SORT, range(0, 1));
    assertDoesNotFire(SORT, DEDUP, Aggregate.FOLD, range(0, 1));
    assertDoesNotFire(Tracking.PATH, SORT, Aggregate.FOLD, range(0, 1));
  }
}
