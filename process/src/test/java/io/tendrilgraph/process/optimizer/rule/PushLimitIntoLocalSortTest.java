package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.function.GroupBy;
import io.tendrilgraph.process.function.UnaryFunction;
import io.tendrilgraph.process.function.gremlin.ColumnFunction;
import io.tendrilgraph.process.function.gremlin.LocalFunction;
import io.tendrilgraph.process.function.gremlin.LocalRange;
import io.tendrilgraph.process.function.gremlin.LocalTail;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.ByKey;
import io.tendrilgraph.process.plan.expr.SortedItems;
import io.tendrilgraph.process.plan.expr.UnaryCall;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.Project;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Order;
import org.junit.Test;

public class PushLimitIntoLocalSortTest extends RuleAssert {
  private static final Stage COUNTS = new Aggregate(GroupBy.COUNT, List.of(new ByKey("n")));
  private static final Stage SORT =
      new Project(
          new SortedItems(
              List.of(new UnaryCall(ColumnFunction.VALUES)),
              List.of(Order.desc),
              SortedItems.UNLIMITED));
  private static final String SORTED =
      "out[].groupCount[value(n)].move(sort(local,values desc,top 3))";

  public PushLimitIntoLocalSortTest() {
    super(new PushLimitIntoLocalSort());
  }

  private static Stage call(UnaryFunction function) {
    return new Project(new UnaryCall(function));
  }

  @Test
  public void keepsOnlyTheItemsThatAreRead() {
    assertFires(SORTED + ".move(range(local,1,3))", OUT, COUNTS, SORT, call(new LocalRange(1, 3)));
  }

  @Test
  public void looksThroughAColumn() {
    assertFires(
        SORTED + ".move(keys).move(range(local,0,3))",
        OUT,
        COUNTS,
        SORT,
        call(ColumnFunction.KEYS),
        call(new LocalRange(0, 3)));
  }

  @Test
  public void notIfLaterItemsAreRead() {
    assertDoesNotFire(COUNTS, SORT, call(new LocalRange(1, -1)));
    assertDoesNotFire(COUNTS, SORT, call(new LocalTail(1)));
    assertDoesNotFire(COUNTS, SORT, call(LocalFunction.REVERSE), call(new LocalRange(0, 1)));
    assertDoesNotFire(Tracking.PATH, COUNTS, SORT, call(new LocalRange(0, 1)));
  }
}
