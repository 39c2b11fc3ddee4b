package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import java.util.List;
import org.junit.Test;

public class InlineFlatMapTest extends RuleAssert {
  private static Stage flatMap(Stage... nested) {
    return new FirstMatch(
        List.of(Plan.of(nested)), FirstMatch.Mode.RESULTS_ONLY, /* orRow= */ false);
  }

  public InlineFlatMapTest() {
    super(new InlineFlatMap());
  }

  @Test
  public void inlinesWhereOrderIsFree() {
    assertFires("out[].out[].count", flatMap(OUT, OUT), COUNT);
  }

  @Test
  public void keepsItWhereOrderOrPathsShow() {
    assertDoesNotFire(flatMap(OUT, OUT));
    assertDoesNotFire(Tracking.PATH, flatMap(OUT, OUT), COUNT);
  }

  @Test
  public void keepsAPlanThatLooksAtAllItsRows() {
    assertDoesNotFire(flatMap(OUT, FIRST), COUNT);
    assertDoesNotFire(flatMap(OUT, DEDUP), COUNT);
  }

  @Test
  public void keepsAnOptional() {
    assertDoesNotFire(
        new FirstMatch(List.of(Plan.of(OUT)), FirstMatch.Mode.WITH_BULK, /* orRow= */ true), COUNT);
  }
}
