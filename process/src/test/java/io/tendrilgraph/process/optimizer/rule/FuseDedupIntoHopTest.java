package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.expr.Token;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.DropDuplicates;
import io.tendrilgraph.process.plan.stage.Hop;
import org.junit.Test;

public class FuseDedupIntoHopTest extends RuleAssert {

  public FuseDedupIntoHopTest() {
    super(new FuseDedupIntoHop<>(Hop.class));
  }

  @Test
  public void fusesADedupOfTheElement() {
    assertFires("distinct(out[])", OUT, DEDUP);
    assertFires("distinct(out[]).distinct(out[])", OUT, DropDuplicates.INSTANCE, OUT, DEDUP);
  }

  @Test
  public void notADedupByAnotherKey() {
    assertDoesNotFire(OUT, new Dedup(Token.LABEL));
  }

  @Test
  public void notAcrossAnotherStage() {
    assertDoesNotFire(OUT, FIRST, DEDUP);
  }
}
