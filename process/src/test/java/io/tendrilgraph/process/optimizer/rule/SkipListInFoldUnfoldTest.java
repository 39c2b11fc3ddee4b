package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.function.Fold;
import io.tendrilgraph.process.function.GroupBy;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.Unfold;
import java.util.List;
import org.junit.Test;

public class SkipListInFoldUnfoldTest extends RuleAssert {
  private static final Stage FOLD = new Aggregate(Fold.INSTANCE, List.of(Current.INSTANCE));

  public SkipListInFoldUnfoldTest() {
    super(new SkipListInFoldUnfold());
  }

  @Test
  public void skipsAListThatIsTakenApartAtOnce() {
    assertFires("out[].merge.reissue", OUT, MERGE, FOLD, Unfold.INSTANCE);
    assertFires("out[].merge.reissue.count", OUT, MERGE, FOLD, Unfold.INSTANCE, COUNT);
  }

  @Test
  public void keepsAListThatIsSeen() {
    assertDoesNotFire(FOLD);
    assertDoesNotFire(FOLD, FIRST, Unfold.INSTANCE);
    assertDoesNotFire(Tracking.PATH, FOLD, Unfold.INSTANCE);
  }

  @Test
  public void keepsOtherAggregates() {
    assertDoesNotFire(new Aggregate(GroupBy.COUNT, List.of(Current.INSTANCE)), Unfold.INSTANCE);
  }
}
