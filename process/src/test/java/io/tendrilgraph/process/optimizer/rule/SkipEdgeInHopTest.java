package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.store.read.ElementKind;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.junit.Test;

public class SkipEdgeInHopTest extends RuleAssert {
  private static final Stage OUT_EDGES = hop(Direction.OUT, ElementKind.EDGE);

  public SkipEdgeInHopTest() {
    super(new SkipEdgeInHop());
  }

  @Test
  public void hopsStraightToTheFarEnd() {
    assertFires("out[]", OUT_EDGES, new EdgeEnds(Direction.IN));
  }

  @Test
  public void notWhereThePathHoldsTheEdge() {
    assertDoesNotFire(Tracking.PATH, OUT_EDGES, new EdgeEnds(Direction.IN));
  }

  @Test
  public void notForAnyOtherEnd() {
    assertDoesNotFire(OUT_EDGES, new EdgeEnds(Direction.OUT));
    assertDoesNotFire(hop(Direction.BOTH, ElementKind.EDGE), new EdgeEnds(Direction.BOTH));
  }
}
