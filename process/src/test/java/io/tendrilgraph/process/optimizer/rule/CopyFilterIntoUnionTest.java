package io.tendrilgraph.process.optimizer.rule;

import static io.tendrilgraph.process.optimizer.rule.Comparisons.ALL;
import static io.tendrilgraph.process.optimizer.rule.Comparisons.hasNumber;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Router;
import java.util.List;
import org.junit.Test;

public class CopyFilterIntoUnionTest extends RuleAssert {
  private static final Stage FILTER = new Filter(hasNumber(Current.INSTANCE, 1));

  public CopyFilterIntoUnionTest() {
    super(new CopyFilterIntoUnion());
  }

  private static Stage union(Plan... arms) {
    return new Branch(Router.Union.INSTANCE, List.of(arms), InputMode.EACH_ROW);
  }

  @Test
  public void narrowsEachSeekAndKeepsTheFilter() {
    assertFires(
        "union[seek(vertex,*,eq(current.n,constant(1))), " + OUT + "]." + FILTER,
        union(Plan.of(ALL), Plan.of(OUT)),
        FILTER);
  }

  @Test
  public void notAnArmThatLeavesItsElements() {
    assertDoesNotFire(union(Plan.of(ALL, OUT), Plan.of(OUT)), FILTER);
  }

  @Test
  public void notATestThatNoIndexServes() {
    assertDoesNotFire(union(Plan.of(ALL), Plan.of(ALL)), new Filter(new Not(numberIs(1))));
  }
}
