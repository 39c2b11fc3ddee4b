package io.tendrilgraph.strategy;

import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.OtherEnd;
import io.tendrilgraph.process.stage.EdgeEnds;
import io.tendrilgraph.process.stage.Hop;
import io.tendrilgraph.process.stage.Move;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.EdgeVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.VertexStep;

/** {@code out()}, {@code inE()}, {@code bothV()}, {@code otherV()} and their kin. */
final class HopRewrite {
  private HopRewrite() {}

  static List<Stage> of(Step<?, ?> step, Site site) {
    if (step instanceof VertexStep<?> hop) {
      return List.of(
          new Hop(
              hop.getDirection(),
              Rewrites.names(hop.getEdgeLabels()),
              hop.returnsEdge() ? ElementKind.EDGE : ElementKind.VERTEX,
              /* distinct= */ false));
    }
    return List.of(
        step instanceof EdgeVertexStep ends
            ? new EdgeEnds(ends.getDirection())
            : new Move(OtherEnd.INSTANCE));
  }
}
