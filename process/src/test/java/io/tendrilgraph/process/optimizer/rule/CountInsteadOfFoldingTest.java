package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.function.GroupBy;
import io.tendrilgraph.process.function.gremlin.LocalFunction;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.UnaryCall;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.Project;
import java.util.List;
import org.junit.Test;

public class CountInsteadOfFoldingTest extends RuleAssert {
  private static final Stage COUNT_ITEMS = new Project(new UnaryCall(LocalFunction.COUNT));

  public CountInsteadOfFoldingTest() {
    super(new CountInsteadOfFolding());
  }

  @Test
  public void countsTheRows() {
    assertFires("out[].count", OUT, Aggregate.FOLD, COUNT_ITEMS);
  }

  @Test
  public void notIfTheListIsNeeded() {
    assertDoesNotFire(Aggregate.FOLD, new Project(new UnaryCall(LocalFunction.DEDUP)), COUNT_ITEMS);
    assertDoesNotFire(Tracking.PATH, Aggregate.FOLD, COUNT_ITEMS);
    assertDoesNotFire(new Aggregate(GroupBy.COUNT, List.of(Current.INSTANCE)), COUNT_ITEMS);
  }
}
