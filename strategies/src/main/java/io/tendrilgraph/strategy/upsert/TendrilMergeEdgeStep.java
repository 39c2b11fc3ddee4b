package io.tendrilgraph.strategy.upsert;

import io.tendrilgraph.store.read.ElementKind;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.Merge;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MergeEdgeStep;

/** {@code mergeE}, with a check at the commit for each edge that it creates. */
@SuppressWarnings("try") // It inherits close() from TinkerPop.
public final class TendrilMergeEdgeStep<S> extends MergeEdgeStep<S> {
  private static final long serialVersionUID = 1L;

  private TendrilMergeEdgeStep(MergeEdgeStep<S> stock) {
    super(stock.getTraversal(), stock.isStart(), MergeSteps.asMaps(stock.getMergeTraversal()));
    usesPartitionStrategy = stock.isUsingPartitionStrategy();
  }

  static <S> void replace(MergeEdgeStep<S> stock) {
    MergeEdgeStep<S> step = new TendrilMergeEdgeStep<>(stock);
    if (stock.getOutVTraversal() != null) {
      step.addChildOption(Merge.outV, MergeSteps.asMaps(stock.getOutVTraversal()));
    }
    if (stock.getInVTraversal() != null) {
      step.addChildOption(Merge.inV, MergeSteps.asMaps(stock.getInVTraversal()));
    }
    MergeSteps.replace(stock, step);
  }

  @Override
  @SuppressWarnings("rawtypes") // TinkerPop's signature.
  protected Map onCreateMap(Traverser.Admin<S> traverser, Map unresolvedMergeMap, Map mergeMap) {
    Map<?, ?> toCreate = super.onCreateMap(traverser, unresolvedMergeMap, mergeMap);
    MergeSteps.missed(this, ElementKind.EDGE, mergeMap);
    return toCreate;
  }
}
