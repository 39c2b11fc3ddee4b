package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.Count;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Router;
import java.util.List;
import org.junit.Test;

public class DropDuplicatesInArmsTest extends RuleAssert {
  private static final Stage DEDUPED = new Dedup(Current.INSTANCE);

  public DropDuplicatesInArmsTest() {
    super(new DropDuplicatesInArms());
  }

  private static Stage union(Plan... arms) {
    return new Branch(Router.Union.INSTANCE, List.of(arms), InputMode.EACH_ROW);
  }

  @Test
  public void anArmOfSeveralHopsDropsItsOwnDuplicates() {
    assertFires(
        "union[" + OUT + ", " + OUT + "." + OUT + ".dropDuplicates].dedup",
        union(Plan.of(OUT), Plan.of(OUT, OUT)),
        DEDUPED);
  }

  @Test
  public void notWhereDuplicatesCount() {
    assertDoesNotFire(union(Plan.of(OUT), Plan.of(OUT, OUT)), Count.INSTANCE);
  }

  @Test
  public void notForSingleHops() {
    assertDoesNotFire(union(Plan.of(OUT), Plan.of()), DEDUPED);
  }
}
