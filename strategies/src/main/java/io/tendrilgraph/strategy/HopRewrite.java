package io.tendrilgraph.strategy;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.OtherEnd;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.EdgeVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.VertexStep;

/** {@code out()}, {@code inE()}, {@code bothV()}, {@code otherV()} and their kin. */
final class HopRewrite {
  private HopRewrite() {}

  static List<Stage> of(Step<?, ?> step, LoweringContext context) {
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
            : new Project(OtherEnd.INSTANCE));
  }
}
