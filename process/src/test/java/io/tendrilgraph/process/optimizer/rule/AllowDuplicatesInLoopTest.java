package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.Range;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.junit.Test;

public class AllowDuplicatesInLoopTest extends RuleAssert {
  private static final Loop.Gate THRICE = new Loop.Gate(new DepthReached(3), null);
  private static final Stage DISTINCT_OUT =
      new Hop(Direction.OUT, List.of(), ElementKind.VERTEX, /* distinct= */ true);

  public AllowDuplicatesInLoopTest() {
    super(new AllowDuplicatesInLoop());
  }

  @Test
  public void allowsThemBeforeADedup() {
    assertFires("loop([out[]]until(times(3))).dedup", loop(THRICE, DISTINCT_OUT), DEDUP);
  }

  @Test
  public void notWhereRowsAreCounted() {
    assertDoesNotFire(loop(THRICE, DISTINCT_OUT), COUNT);
    assertDoesNotFire(loop(THRICE, DISTINCT_OUT, new Range(0, 2)), DEDUP);
  }
}
