package io.tendrilgraph.service;

import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.language.Sources;
import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.WalkCall;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.DefaultGraphTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.util.DefaultTraversalStrategies;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.service.Service;
import org.apache.tinkerpop.gremlin.structure.util.CloseableIterator;

/**
 * {@code tendril.walk} as a stock {@code call()} step runs it: in a query that writes, or with
 * parameters that differ from one traverser to the next. Elsewhere it becomes part of a native
 * step.
 */
@SuppressWarnings("rawtypes") // TinkerPop declares the parameters as a raw Map.
public final class WalkService
    implements Service.ServiceFactory<Object, Object>, Service<Object, Object> {
  private final Graph graph;

  public WalkService(Graph graph) {
    this.graph = graph;
  }

  @Override
  public String getName() {
    return WalkCall.SERVICE;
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
  public Map describeParams() {
    return Collections.unmodifiableMap(WalkCall.PARAMETERS);
  }

  @Override
  public Service<Object, Object> createService(boolean isStart, Map params) {
    if (isStart) {
      throw new UnsupportedOperationException(
          WalkCall.SERVICE + " needs vertices to start from: write g.V(id).call(...).");
    }
    return this;
  }

  @Override
  public CloseableIterator<Object> execute(
      ServiceCallContext context, Traverser.Admin<Object> start, Map params) {
    Sources.checkSeesWholeGraph(
        TraversalHelper.getRootTraversal(context.getTraversal()).getStrategies());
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
