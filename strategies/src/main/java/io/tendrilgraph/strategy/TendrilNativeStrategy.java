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
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.ChooseStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.LocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.OptionalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.UnionStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.AndStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.NotStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.OrStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.TraversalFilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.WhereTraversalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CoalesceStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.OrderGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ProjectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SelectOneStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SelectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TraversalFlatMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TraversalMapStep;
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

  /**
   * Parents whose children may lose steps. The others look for barriers or other steps in their
   * children as they run, or keep state on traversers that native steps do not carry.
   */
  private static final Set<Class<?>> INDIFFERENT_PARENTS =
      Set.of(
          RepeatStep.class,
          UnionStep.class,
          ChooseStep.class,
          CoalesceStep.class,
          OptionalStep.class,
          LocalStep.class,
          TraversalFilterStep.class,
          NotStep.class,
          AndStep.class,
          OrStep.class,
          WhereTraversalStep.class,
          TraversalMapStep.class,
          TraversalFlatMapStep.class,
          ProjectStep.class,
          OrderGlobalStep.class,
          SelectStep.class,
          SelectOneStep.class);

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
        /* allowsRows= */ true,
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
        boolean childAllowsRows = allowsRows && INDIFFERENT_PARENTS.contains(parent.getClass());
        Footprint beside = footprints == null ? around : footprints.aroundChildrenOf(step);
        parent
            .getLocalChildren()
            .forEach(child -> rewrite(child, context, traits, childAllowsRows, beside));
        parent
            .getGlobalChildren()
            .forEach(child -> rewrite(child, context, traits, childAllowsRows, beside));
      }
    }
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
