package io.tendrilgraph.service;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.lower.WalkCall;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.DefaultGraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.util.DefaultTraversalStrategies;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.service.Service;
import org.apache.tinkerpop.gremlin.structure.util.CloseableIterator;

/**
 * {@code tendril.walk} as a stock {@code call()} step runs it: in a query that writes, or with
 * parameters that differ from one traverser to the next. Elsewhere it becomes part of a native
 * step.
 */
@SuppressWarnings("rawtypes") // TinkerPop declares the parameters as a raw Map.
final class WalkService extends TendrilService implements Service<Object, Object> {
  private final Graph graph;

  WalkService(Graph graph) {
    super(WalkCall.SERVICE, WalkCall.PARAMETERS);
    this.graph = graph;
  }

  @Override
  Set<Restriction> obeyed() {
    return Set.of(Restriction.READ_ONLY);
  }

  @Override
  public Type getType() {
    return Type.Streaming;
  }

  @Override
  public Set<Type> getSupportedTypes() {
    return Set.of(Type.Streaming);
  }

  @Override
  Service<Object, Object> create(boolean isStart) {
    if (isStart) {
      throw new UnsupportedOperationException(
          WalkCall.SERVICE + " needs vertices to start from: write g.V(id).call(...).");
    }
    return this;
  }

  @Override
  public CloseableIterator<Object> execute(
      ServiceCallContext context, Traverser.Admin<Object> start, Map params) {
    Traversal.Admin<Object, Object> walk = new DefaultGraphTraversal<>(graph);
    walk.setStrategies(new DefaultTraversalStrategies());
    Step<Object, Object> step =
        new TendrilNativeStep<>(walk, Plan.of(WalkCall.stage(params)), Set.of());
    walk.addStep(step);
    walk.addStart(walk.getTraverserGenerator().generate(start.get(), step, 1));
    return CloseableIterator.of(walk);
  }

  @Override
  public void close() {}
}
