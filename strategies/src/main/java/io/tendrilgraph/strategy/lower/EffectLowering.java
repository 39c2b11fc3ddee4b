package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.function.gremlin.Reduction;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.effect.Cap;
import io.tendrilgraph.process.plan.effect.Collect;
import io.tendrilgraph.process.plan.effect.Collector;
import io.tendrilgraph.process.plan.effect.RequiredResult;
import io.tendrilgraph.process.plan.effect.Store;
import io.tendrilgraph.process.plan.effect.Tap;
import io.tendrilgraph.process.plan.expr.PathItems;
import io.tendrilgraph.process.plan.stage.GroupMap;
import io.tendrilgraph.process.plan.stage.GroupValue;
import io.tendrilgraph.process.step.TendrilNativeStep;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.Scoping;
import org.apache.tinkerpop.gremlin.process.traversal.step.SideEffectCapable;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TraversalSelectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.AggregateStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.GroupCountSideEffectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.GroupSideEffectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.ProfileSideEffectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.SideEffectCapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.SubgraphStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.TraversalSideEffectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.TreeSideEffectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.EmptyStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.util.function.HashMapSupplier;
import org.jspecify.annotations.Nullable;

/** The steps that fill a named side effect, {@code cap()} and {@code sideEffect()}. */
final class EffectLowering {
  private EffectLowering() {}

  static void register(LoweringTable table) {
    collect(
        table,
        AggregateStep.class,
        (step, context) -> new Collector.Items(Children.turn(Children.ring(step, context), 0)));
    collect(table, GroupSideEffectStep.class, EffectLowering::groups);
    collect(table, GroupCountSideEffectStep.class, EffectLowering::counts);
    collect(table, TreeSideEffectStep.class, EffectLowering::branches);
    collect(table, SubgraphStep.class, (step, context) -> Collector.EdgeCopies.INSTANCE);
    table.stage(SideEffectCapStep.class, EffectLowering::cap);
    table.stage(TraversalSideEffectStep.class, EffectLowering::sideEffect);
  }

  private static <S extends SideEffectCapable<?, ?>> void collect(
      LoweringTable table, Class<S> type, BiFunction<S, LoweringContext, Collector> collector) {
    table.stage(
        type,
        (step, context) -> new Collect(step.getSideEffectKey(), collector.apply(step, context)));
  }

  private static Collector counts(GroupCountSideEffectStep<?, ?> step, LoweringContext context) {
    Expr key = Children.turn(Children.ring(step, context), 0);
    GroupMap counts = GroupLowering.counting(required(key, RequiredResult.Subject.TRAVERSER));
    return isOnlyCapped(step, step.getSideEffectKey(), context)
        ? new Collector.FinishedGroups(counts)
        : new Collector.PartialGroups(counts, /* rowByRow= */ false);
  }

  private static Collector branches(TreeSideEffectStep<?> step, LoweringContext context) {
    List<Expr> ring = new ArrayList<>();
    for (Expr by : Children.ringForParts(step, context)) {
      ring.add(required(by, RequiredResult.Subject.START));
    }
    return new Collector.Branches(new PathItems(ring));
  }

  private static Expr required(Expr expr, RequiredResult.Subject subject) {
    return expr.alwaysGivesResult() ? expr : new RequiredResult(expr, subject);
  }

  private static Collector groups(GroupSideEffectStep<?, ?, ?> step, LoweringContext context) {
    GroupMap groups = GroupLowering.groupMap(step, context);
    StaysStock.unless(!holdsPassingRows(groups.value()));
    if (isOnlyCapped(step, step.getSideEffectKey(), context)) {
      return new Collector.FinishedGroups(groups);
    }
    // Until it is capped, the stock side effect holds the state of each group's barrier.
    GroupValue value = groups.value();
    boolean sums = isReduction(value, Reduction.SUM);
    StaysStock.unless(sums || isOwnState(value));
    return new Collector.PartialGroups(groups, /* rowByRow= */ sums);
  }

  /**
   * Whether the stock step would hold the very traversers that it passes on, so that a change of
   * their bulks on one side shows on the other.
   */
  private static boolean holdsPassingRows(GroupValue value) {
    if (value instanceof GroupValue.Continued continued) {
      return holdsPassingRows(continued.reduction());
    }
    if (value instanceof GroupValue.Nested nested) {
      return staysInPlace(nested.rows()) && holdsPassingRows(nested.inner().value());
    }
    return value instanceof GroupValue.Gathered gathered && staysInPlace(gathered.rows());
  }

  private static boolean staysInPlace(Plan plan) {
    return plan.stages().stream().noneMatch(Stage::moves);
  }

  /** Whether a value is its barrier's very state, which merges alike however the rows are cut. */
  private static boolean isOwnState(GroupValue value) {
    if (value instanceof GroupValue.Nested nested) {
      return isOwnState(nested.inner().value());
    }
    return value instanceof GroupValue.Reduced
        ? !isReduction(value, Reduction.MEAN) && !isReduction(value, Reduction.SUM)
        : value instanceof GroupValue.Last || value instanceof GroupValue.Counted;
  }

  private static boolean isReduction(GroupValue value, Reduction function) {
    return value instanceof GroupValue.Reduced reduced
        && reduced.aggregate().function() == function;
  }

  /** Whether the step runs once, and nothing can look at its map but one later {@code cap()}. */
  private static boolean isOnlyCapped(Step<?, ?> step, String name, LoweringContext context) {
    Traversal.Admin<?, ?> root = step.getTraversal();
    if (!root.isRoot() || !(context.sideEffects().getSupplier(name) instanceof HashMapSupplier)) {
      return false;
    }
    Step<?, ?> later = step.getNextStep();
    while (!(later instanceof EmptyStep) && !caps(later, name)) {
      later = later.getNextStep();
    }
    Step<?, ?> cap = later;
    return !(cap instanceof EmptyStep)
        && !TraversalHelper.anyStepRecursively(
            other -> other != step && other != cap && mayUse(other, name), root);
  }

  private static boolean caps(Step<?, ?> step, String name) {
    return step instanceof SideEffectCapStep<?, ?> cap && cap.getSideEffectKeys().contains(name);
  }

  private static boolean mayUse(Step<?, ?> step, String name) {
    return caps(step, name)
        || (step instanceof SideEffectCapable<?, ?> writer
            && name.equals(writer.getSideEffectKey()))
        || (step instanceof Scoping reader && reader.getScopeKeys().contains(name))
        || step instanceof TraversalSelectStep
        || step instanceof TendrilNativeStep
        || StepFootprints.own(step).equals(Footprint.ANYTHING);
  }

  private static Stage cap(SideEffectCapStep<?, ?> step, LoweringContext context) {
    // TinkerPop finds profile() by these two steps.
    StaysStock.unless(
        !context.goesRoundAgain() && !(step.getPreviousStep() instanceof ProfileSideEffectStep));
    return new Cap(Lowerings.names(step.getSideEffectKeys().toArray(new String[0])));
  }

  private static Stage sideEffect(TraversalSideEffectStep<?> step, LoweringContext context) {
    Plan child = Lowerings.plan(step.getLocalChildren().get(0), context.forLookup());
    Store store = asStore(child, /* eachCopy= */ false);
    return store == null ? new Tap(child) : store;
  }

  /** The stage for a child that is begun afresh for each row and only aggregates, or null. */
  static @Nullable Store asStore(Plan child, boolean eachCopy) {
    return child.stages().size() == 1
            && child.stages().get(0) instanceof Collect collect
            && collect.collector() instanceof Collector.Items items
        ? new Store(collect.name(), items.item(), eachCopy)
        : null;
  }
}
