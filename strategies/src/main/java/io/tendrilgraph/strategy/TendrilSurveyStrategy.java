package io.tendrilgraph.strategy;

import io.tendrilgraph.process.step.TendrilNativeStep;
import io.tendrilgraph.strategy.upsert.TendrilUpsertStrategy;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.TraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.step.ByModulating;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.BranchStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.ChooseStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.LocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.OptionalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.UnionStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.DedupGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.DiscardStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.HasStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.PathFilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.RangeGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.RangeGlobalStepPlaceholder;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.WherePredicateStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CoalesceStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ConstantStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CountGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.EdgeOtherVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.EdgeVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ElementMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.FoldStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStepPlaceholder;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GroupCountStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.HasNextStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.IdStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LabelStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.NoOpBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.OrderGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PathStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ProjectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertiesStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertyMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SelectOneStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SelectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.VertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.VertexStepContract;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.VertexStepPlaceholder;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.IdentityStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ComputerAwareStep;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.AbstractTraversalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.ConnectiveStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.decoration.OptionsStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.finalization.ProfileStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.finalization.ReferenceElementStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.AdjacentToIncidentStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.ByModulatorOptimizationStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.CountStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.EarlyLimitStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.FilterRankingStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.GValueReductionStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.IdentityRemovalStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.IncidentToAdjacentStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.InlineFilterStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.LazyBarrierStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.MatchPredicateStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.PathRetractionStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.optimization.RepeatUnrollStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.LambdaRestrictionStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.ReadOnlyStrategy;
import org.apache.tinkerpop.gremlin.process.traversal.strategy.verification.StandardVerificationStrategy;
import org.jspecify.annotations.Nullable;

/**
 * Notes what kinds of step a query has, so that the stock strategies with nothing to do can be
 * passed over. On a short query they cost more than running it. It changes no step itself, but lets
 * the {@link PlanCache} replace them all, and then no strategy runs.
 *
 * <p>It knows a named list of steps, and with any other every strategy runs. The signs err towards
 * running: each allows for what the strategies before it may do.
 */
final class TendrilSurveyStrategy
    extends AbstractTraversalStrategy<TraversalStrategy.DecorationStrategy>
    implements TraversalStrategy.DecorationStrategy {
  private static final long serialVersionUID = 1L;

  private static final int ANY_STEP = 1;
  private static final int IDENTITY = 1 << 1;
  private static final int RANGE = 1 << 2;
  private static final int EDGE_HOP = 1 << 3;

  /** A count that may come straight after a hop or after values. */
  private static final int COUNT = 1 << 4;

  private static final int REPEAT = 1 << 5;
  private static final int PLACEHOLDER = 1 << 6;
  private static final int LABELS = 1 << 7;
  private static final int READS_BINDINGS = 1 << 8;
  private static final int BY_TRAVERSAL = 1 << 9;

  /** A filter or an order, as TinkerPop ranks them. */
  private static final int RANKED = 1 << 10;

  /** A ranked step has, or could come to have, something before it to merge or swap with. */
  private static final int FILTERS_MEET = 1 << 11;

  private static final int UNKNOWN = 1 << 12;

  /** A sign that no strategy waits for. */
  private static final int PLANNED = 1 << 13;

  private static final Map<Class<?>, Integer> STEP_SIGNS = new HashMap<>();
  private static final Map<Class<?>, Integer> STRATEGY_SIGNS = new HashMap<>();
  private static final List<Class<?>> KNOWN_STRATEGIES;
  private static final long REFERENCES;

  static {
    put(
        STEP_SIGNS,
        ANY_STEP,
        GraphStep.class,
        VertexStep.class,
        EdgeVertexStep.class,
        EdgeOtherVertexStep.class,
        PropertiesStep.class,
        PropertyMapStep.class,
        ElementMapStep.class,
        IdStep.class,
        LabelStep.class,
        ConstantStep.class,
        ProjectStep.class,
        PathStep.class,
        UnionStep.class,
        ChooseStep.class,
        CoalesceStep.class,
        OptionalStep.class,
        LocalStep.class,
        HasNextStep.class,
        ComputerAwareStep.EndStep.class,
        RepeatStep.RepeatEndStep.class,
        NoOpBarrierStep.class,
        GroupCountStep.class,
        FoldStep.class,
        TendrilNativeStep.class);
    put(
        STEP_SIGNS,
        RANKED,
        HasStep.class,
        PathFilterStep.class,
        DedupGlobalStep.class,
        OrderGlobalStep.class,
        DiscardStep.class);
    put(STEP_SIGNS, RANKED | READS_BINDINGS, WherePredicateStep.class);
    put(STEP_SIGNS, READS_BINDINGS, SelectStep.class, SelectOneStep.class);
    put(STEP_SIGNS, IDENTITY, IdentityStep.class);
    put(STEP_SIGNS, RANGE, RangeGlobalStep.class);
    put(STEP_SIGNS, RANGE | PLACEHOLDER, RangeGlobalStepPlaceholder.class);
    put(STEP_SIGNS, PLACEHOLDER, GraphStepPlaceholder.class, VertexStepPlaceholder.class);
    put(STEP_SIGNS, ANY_STEP, CountGlobalStep.class);
    put(STEP_SIGNS, REPEAT, RepeatStep.class);

    put(
        STRATEGY_SIGNS,
        UNKNOWN,
        ConnectiveStrategy.class,
        MatchPredicateStrategy.class,
        CountStrategy.class,
        TendrilUpsertStrategy.class,
        ProfileStrategy.class);
    put(STRATEGY_SIGNS, IDENTITY, IdentityRemovalStrategy.class);
    put(STRATEGY_SIGNS, RANGE, EarlyLimitStrategy.class);
    put(STRATEGY_SIGNS, FILTERS_MEET, InlineFilterStrategy.class, FilterRankingStrategy.class);
    put(STRATEGY_SIGNS, EDGE_HOP, IncidentToAdjacentStrategy.class);
    put(STRATEGY_SIGNS, COUNT, AdjacentToIncidentStrategy.class);
    put(STRATEGY_SIGNS, BY_TRAVERSAL, ByModulatorOptimizationStrategy.class);
    put(STRATEGY_SIGNS, REPEAT, RepeatUnrollStrategy.class);
    put(STRATEGY_SIGNS, LABELS | READS_BINDINGS, PathRetractionStrategy.class);
    put(
        STRATEGY_SIGNS,
        PLACEHOLDER | EDGE_HOP | COUNT | FILTERS_MEET,
        GValueReductionStrategy.class);
    put(STRATEGY_SIGNS, REPEAT | LABELS, StandardVerificationStrategy.class);
    put(
        STRATEGY_SIGNS,
        ANY_STEP,
        TendrilSurveyStrategy.class,
        LazyBarrierStrategy.class,
        TendrilNativeStrategy.class,
        OptionsStrategy.class,
        ReadOnlyStrategy.class,
        LambdaRestrictionStrategy.class,
        ReferenceElementStrategy.class);
    KNOWN_STRATEGIES = List.copyOf(STRATEGY_SIGNS.keySet());
    REFERENCES = bitFor(ReferenceElementStrategy.instance());
  }

  /** The strategies being applied, or null for the instance that only stands in their list. */
  private final transient @Nullable TendrilStrategies applying;

  private int signs;

  TendrilSurveyStrategy(@Nullable TendrilStrategies applying) {
    this.applying = applying;
  }

  @Override
  public Set<Class<? extends DecorationStrategy>> applyPost() {
    return Set.of(ConnectiveStrategy.class);
  }

  private static void put(Map<Class<?>, Integer> table, int signs, Class<?>... classes) {
    for (Class<?> each : classes) {
      table.put(each, signs);
    }
  }

  /** The signs that a strategy has work, or 0 if nothing is known of what it does. */
  static int signsFor(TraversalStrategy<?> strategy) {
    return STRATEGY_SIGNS.getOrDefault(strategy.getClass(), 0);
  }

  /** A bit that no other known strategy has. */
  static long bitFor(TraversalStrategy<?> strategy) {
    return 1L << KNOWN_STRATEGIES.indexOf(strategy.getClass());
  }

  /**
   * Whether the query may have work for a strategy. Before it has seen a query, it cannot say no.
   */
  boolean shows(int wanted) {
    return signs == 0 || (signs & (wanted | UNKNOWN)) != 0;
  }

  /** Whether a query is one native step already. Only one known strategy would add to that. */
  private static boolean isTranslated(Traversal.Admin<?, ?> root, TendrilStrategies strategies) {
    return root.getSteps().size() == 1
        && root.getStartStep() instanceof TendrilNativeStep<?, ?> step
        && step.getLabels().isEmpty()
        && (strategies.members() & REFERENCES) == 0;
  }

  @Override
  public void apply(Traversal.Admin<?, ?> traversal) {
    // The root comes first. explain() applies strategies from a list of its own, and shows them
    // all.
    if (signs == 0) {
      if (applying == null || traversal.getStrategies() != applying) {
        return;
      }
      if (traversal.isRoot()
          && (isTranslated(traversal, applying)
              || (applying.cachesPlans() && PlanCache.rewrite(traversal, applying)))) {
        signs = PLANNED;
        return;
      }
    }
    TraversalParent parent = traversal.getParent();
    boolean hasSteps = !traversal.getSteps().isEmpty();
    signs |= ANY_STEP | ((hasSteps && parent instanceof ByModulating) ? BY_TRAVERSAL : 0);
    // An unrolled body comes to follow itself, and whatever stood before the loop.
    boolean invitesFilter =
        parent instanceof RepeatStep<?> repeat && repeat.getRepeatTraversal() == traversal;
    for (int i = 0; i < traversal.getSteps().size(); i++) {
      Step<?, ?> step = traversal.getSteps().get(i);
      int own =
          STEP_SIGNS.getOrDefault(step.getClass(), UNKNOWN)
              | (step.getLabels().isEmpty() ? 0 : LABELS);
      signs |= own | ((invitesFilter && (own & RANKED) != 0) ? FILTERS_MEET : 0);
      invitesFilter = (own & (RANKED | LABELS | IDENTITY | REPEAT | RANGE)) != 0;
      if (step instanceof CountGlobalStep
          && !(step.getPreviousStep() instanceof DedupGlobalStep
              || step.getPreviousStep() instanceof BranchStep)) {
        signs |= COUNT;
      }
      if (step instanceof VertexStepContract<?> hop && hop.returnsEdge()) {
        // A filter keeps an edge hop apart from the step to its vertex, unless it is folded away.
        boolean folds = step.getClass() != VertexStep.class || hop.getEdgeLabels().length == 0;
        signs |= (!folds && step.getNextStep() instanceof HasStep) ? 0 : EDGE_HOP;
        invitesFilter |= folds;
      }
    }
  }
}
