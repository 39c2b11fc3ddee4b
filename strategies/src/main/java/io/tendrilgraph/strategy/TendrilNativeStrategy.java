package io.tendrilgraph.strategy;

import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.strategy.lower.LoweringContext;
import io.tendrilgraph.strategy.lower.Operands;
import io.tendrilgraph.strategy.lower.QueryTraits;
import io.tendrilgraph.strategy.lower.StepFootprints;
import io.tendrilgraph.strategy.reference.TendrilReferenceStrategy;
import io.tendrilgraph.strategy.upsert.TendrilUpsertStrategy;
import io.tendrilgraph.structure.RefGraph;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.step.Grouping;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MatchStep;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.AbstractTraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.StandardVerificationStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;

/**
 * Replaces each run of steps that the row engine knows with native steps, and leaves the rest to
 * TinkerPop. The answers are the same without it: {@code
 * g.withoutStrategies(TendrilNativeStrategy.class)}.
 *
 * <pre>
 * V().has('code','AUS').out().map(lambda)
 * [TendrilNativeStep(start.scan(vertex,code.eq(AUS)).out[]), LambdaMapStep(lambda)]
 * </pre>
 */
public final class TendrilNativeStrategy
    extends AbstractTraversalStrategy<TraversalStrategy.ProviderOptimizationStrategy>
    implements TraversalStrategy.ProviderOptimizationStrategy {
  private static final long serialVersionUID = 1L;
  private static final TendrilNativeStrategy INSTANCE = new TendrilNativeStrategy();

  /** A step that runs row by row takes more of the thread's stack than a stock one. */
  private static final int MAX_WRITING_STEPS = 400;

  private static final ClassValue<Boolean> NEEDS_STOCK_STEPS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return TraversalStrategy.VerificationStrategy.class.isAssignableFrom(type)
              && type != StandardVerificationStrategy.class;
        }
      };

  private TendrilNativeStrategy() {}

  public static TendrilNativeStrategy instance() {
    return INSTANCE;
  }

  @Override
  public Set<Class<? extends ProviderOptimizationStrategy>> applyPrior() {
    return Set.of(TendrilUpsertStrategy.class, TendrilReferenceStrategy.class);
  }

  @Override
  public void apply(Traversal.Admin<?, ?> traversal) {
    apply(traversal, Operands.LITERAL);
  }

  static void apply(Traversal.Admin<?, ?> traversal, Operands operands) {
    // Children are rewritten from the root, which alone can tell what is safe for them.
    if (!traversal.isRoot() || !(traversal.getGraph().orElse(null) instanceof RefGraph)) {
      return;
    }
    QueryTraits traits = new QueryTraits(traversal);
    if (traits.runsOnComputer()) {
      return;
    }
    verifyStockSteps(traversal);
    rewrite(
        traversal,
        new LoweringContext(traversal.getSideEffects(), operands),
        traits,
        /* allowsRows= */ !traits.mayWrite() || traversal.getSteps().size() <= MAX_WRITING_STEPS,
        Footprint.NONE);
  }

  private static void rewrite(
      Traversal.Admin<?, ?> traversal,
      LoweringContext context,
      QueryTraits traits,
      boolean allowsRows,
      Footprint around) {
    StepFootprints footprints =
        allowsRows && traits.changesAnything() ? new StepFootprints(traversal, around) : null;
    if (allowsRows) {
      RunReplacer.apply(traversal, context, traits, footprints);
    }
    LookupReplacer.apply(traversal, traits);
    for (Step<?, ?> step : traversal.getSteps()) {
      if (step instanceof TraversalParent parent) {

        Footprint beside = footprints == null ? around : footprints.aroundChildrenOf(step);
        parent
            .getLocalChildren()
            .forEach(
                child ->
                    rewrite(
                        child, context, traits, allowsRows && !looksInside(parent, child), beside));
        parent
            .getGlobalChildren()
            .forEach(
                child ->
                    rewrite(
                        child, context, traits, allowsRows && !looksInside(parent, child), beside));
      }
    }
  }

  /** These look for barriers or other steps in a child as they run. A user's step might. */
  @SuppressWarnings("ReferenceEquality") // Two children may be alike.
  private static boolean looksInside(TraversalParent parent, Traversal.Admin<?, ?> child) {
    return parent instanceof Grouping<?, ?, ?> group
        ? child != group.getKeyTraversal()
        : parent instanceof MatchStep || StepFootprints.isForeign(parent.getClass());
  }

  /**
   * Verification comes after this strategy and looks for stock steps, so it is given them first.
   * The standard checks need no such help: what they refuse is never rewritten.
   */
  private static void verifyStockSteps(Traversal.Admin<?, ?> root) {
    for (TraversalStrategy<?> strategy : root.getStrategies()) {
      if (NEEDS_STOCK_STEPS.get(strategy.getClass())) {
        TraversalHelper.applyTraversalRecursively(strategy::apply, root);
      }
    }
  }
}
