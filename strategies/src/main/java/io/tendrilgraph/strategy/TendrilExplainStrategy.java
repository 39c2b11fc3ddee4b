package io.tendrilgraph.strategy;

import io.tendrilgraph.process.step.TendrilNativeStep;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.AbstractTraversalStrategy;

/**
 * Ends the strategies of an {@code explain()}, and has each native step show its plan as a tree.
 */
final class TendrilExplainStrategy
    extends AbstractTraversalStrategy<TraversalStrategy.FinalizationStrategy>
    implements TraversalStrategy.FinalizationStrategy {
  private static final long serialVersionUID = 1L;

  static final TendrilExplainStrategy INSTANCE = new TendrilExplainStrategy();

  private TendrilExplainStrategy() {}

  @Override
  public void apply(Traversal.Admin<?, ?> traversal) {
    for (Step<?, ?> step : traversal.getSteps()) {
      if (step instanceof TendrilNativeStep<?, ?> own) {
        own.showAsTree();
      }
    }
  }
}
