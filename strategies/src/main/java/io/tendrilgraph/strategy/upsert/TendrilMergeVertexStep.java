package io.tendrilgraph.strategy.upsert;

import io.tendrilgraph.store.read.ElementKind;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MergeVertexStep;

/** {@code mergeV}, with a check at the commit for each vertex that it creates. */
@SuppressWarnings("try") // It inherits close() from TinkerPop.
public final class TendrilMergeVertexStep<S> extends MergeVertexStep<S> {
  private static final long serialVersionUID = 1L;

  private TendrilMergeVertexStep(MergeVertexStep<S> stock) {
    super(stock.getTraversal(), stock.isStart(), MergeSteps.asMaps(stock.getMergeTraversal()));
    usesPartitionStrategy = stock.isUsingPartitionStrategy();
  }

  static <S> void replace(MergeVertexStep<S> stock) {
    MergeSteps.replace(stock, new TendrilMergeVertexStep<>(stock));
  }

  @Override
  @SuppressWarnings("rawtypes") // TinkerPop's signature.
  protected Map onCreateMap(Traverser.Admin<S> traverser, Map mergeMap) {
    Map<?, ?> toCreate = super.onCreateMap(traverser, mergeMap);
    MergeSteps.missed(this, ElementKind.VERTEX, mergeMap);
    return toCreate;
  }
}
