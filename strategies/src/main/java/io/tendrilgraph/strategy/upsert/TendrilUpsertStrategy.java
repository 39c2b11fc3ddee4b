package io.tendrilgraph.strategy.upsert;

import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CoalesceStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MergeEdgeStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MergeVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.EmptyStep;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.AbstractTraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.provider.ProviderGValueReductionStrategy;

/**
 * Has the commit check each lookup that finds nothing and then creates. It changes no result. It
 * must see the stock steps, with the filters that other strategies add, and before any become
 * native.
 */
public final class TendrilUpsertStrategy
    extends AbstractTraversalStrategy<TraversalStrategy.ProviderOptimizationStrategy>
    implements TraversalStrategy.ProviderOptimizationStrategy {
  private static final long serialVersionUID = 1L;
  private static final TendrilUpsertStrategy INSTANCE = new TendrilUpsertStrategy();

  private TendrilUpsertStrategy() {}

  public static TendrilUpsertStrategy instance() {
    return INSTANCE;
  }

  @Override
  public Set<Class<? extends ProviderOptimizationStrategy>> applyPrior() {
    return Set.of(ProviderGValueReductionStrategy.class);
  }

  @Override
  public void apply(Traversal.Admin<?, ?> traversal) {
    // Follows the steps' links, since the list changes on the way.
    Step<?, ?> step = traversal.getEndStep();
    while (!(step instanceof EmptyStep)) {
      Step<?, ?> current = step;
      step = step.getPreviousStep();
      if (current instanceof CoalesceStep<?, ?> coalesce) {
        CoalesceUpserts.mark(coalesce);
      } else if (current.getClass() == MergeVertexStep.class) {
        TendrilMergeVertexStep.replace((MergeVertexStep<?>) current);
      } else if (current.getClass() == MergeEdgeStep.class) {
        TendrilMergeEdgeStep.replace((MergeEdgeStep<?>) current);
      }
    }
  }
}
