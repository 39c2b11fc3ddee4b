package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.OtherEnd;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.store.read.ElementKind;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.EdgeOtherVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.EdgeVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.VertexStep;

/** The steps from a vertex to its edges or neighbours, and from an edge to its vertices. */
final class HopLowering {
  private HopLowering() {}

  static void register(LoweringTable table) {
    table.stage(VertexStep.class, HopLowering::hop);
    table.stage(EdgeVertexStep.class, (step, context) -> new EdgeEnds(step.getDirection()));
    table.project(EdgeOtherVertexStep.class, (step, context) -> OtherEnd.INSTANCE);
  }

  private static Stage hop(VertexStep<?> step, LoweringContext context) {
    return new Hop(
        step.getDirection(),
        Lowerings.names(step.getEdgeLabels()),
        step.returnsEdge() ? ElementKind.EDGE : ElementKind.VERTEX,
        /* distinct= */ false);
  }
}
