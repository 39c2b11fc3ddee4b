package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.EngineRule;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.effect.Collect;
import io.tendrilgraph.process.plan.effect.Collector;
import io.tendrilgraph.process.plan.effect.InSideEffect;
import io.tendrilgraph.process.plan.effect.SideEffectRef;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.expr.PathOf;
import io.tendrilgraph.process.plan.expr.SimplePath;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.LazyRange;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.process.plan.stage.RowByRow;
import java.util.List;
import org.junit.Test;

public class KeepFirstPathsInSearchTest extends RuleAssert {
  private static final Stage UNSEEN =
      new Filter(
          new InSideEffect(Current.INSTANCE, false, new SideEffectRef(EngineRule.AGGREGATE)));
  private static final Stage MARK =
      new Collect(EngineRule.AGGREGATE, new Collector.Items(Current.INSTANCE));
  private static final Stage ONE = new LazyRange(0, 1);

  public KeepFirstPathsInSearchTest() {
    super(new KeepFirstPathsInSearch());
  }

  @Test
  public void keepsFewWhereFewResultsAreRead() {
    assertFires(
        Tracking.PATH,
        "rowByRow(loop([out[].filter(%1$s.without($seen)).collect($seen,%1$s,4 paths)]until(n.eq(4))))"
                .formatted(Current.INSTANCE)
            + ".lazyRange(0,1).move("
            + new PathOf(List.of())
            + ")",
        search(OUT, UNSEEN, MARK),
        ONE,
        new Project(new PathOf(List.of())));
  }

  @Test
  public void notWhereAllResultsAreReadOrThereAreNoPaths() {
    assertDoesNotFire(Tracking.PATH, search(OUT, UNSEEN, MARK), COUNT);
    assertDoesNotFire(search(OUT, UNSEEN, MARK), ONE);
  }

  @Test
  public void notWhereTheBodyTellsPathsApart() {
    assertDoesNotFire(
        Tracking.PATH, search(OUT, new Filter(SimplePath.INSTANCE), UNSEEN, MARK), ONE);
    assertDoesNotFire(Tracking.PATH, search(OUT, new Range(0, 2), UNSEEN, MARK), ONE);
  }

  private static Stage search(Stage... body) {
    Loop loop =
        new Loop(
            Plan.of(body),
            Loop.Gate.OPEN,
            new Loop.Gate(numberIs(4), null),
            null,
            InputMode.MERGED_STREAM,
            null);
    return new RowByRow(Plan.of(loop), RowByRow.Mode.AS_NEEDED, false);
  }
}
