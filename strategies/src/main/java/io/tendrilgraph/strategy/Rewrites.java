package io.tendrilgraph.strategy;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.stage.BindLabels;
import io.tendrilgraph.process.plan.stage.RetainLabels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.PathProcessor;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.ChooseStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.LocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.OptionalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.UnionStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.AndStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.DedupGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.HasStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.IsStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.NotStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.OrStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.PathFilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.RangeGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.TraversalFilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.WherePredicateStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.WhereTraversalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CallStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CoalesceStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ConstantStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CountGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.EdgeOtherVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.EdgeVertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.FoldStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GroupCountStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.HasNextStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.IdStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LabelStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LoopsStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.NoOpBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.OrderGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PathStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.ProjectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertiesStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertyMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SelectOneStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SelectStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TraversalFlatMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.TraversalMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.VertexStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.IdentityStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.StartStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ComputerAwareStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.DefaultTraversal;
import org.apache.tinkerpop.gremlin.structure.Graph;

/** The named list of stock steps that have a native form, and the plans of whole traversals. */
final class Rewrites {
  /** Gives the stages for one stock step, without its labels, or throws {@link StaysStock}. */
  @FunctionalInterface
  interface Rewrite {
    List<Stage> of(Step<?, ?> step, LoweringContext context);
  }

  private static final Map<Class<?>, Rewrite> BY_CLASS = new HashMap<>();

  static {
    add(ScanRewrite::of, GraphStep.class);
    add(HopRewrite::of, VertexStep.class, EdgeVertexStep.class, EdgeOtherVertexStep.class);
    add(
        FilterRewrite::of,
        HasStep.class,
        IsStep.class,
        TraversalFilterStep.class,
        NotStep.class,
        AndStep.class,
        OrStep.class,
        PathFilterStep.class);
    add(
        BindingRewrite::of,
        SelectOneStep.class,
        SelectStep.class,
        WherePredicateStep.class,
        WhereTraversalStep.class,
        WhereTraversalStep.WhereStartStep.class,
        StartStep.class);
    add(
        ValueRewrite::of,
        PropertiesStep.class,
        PropertyMapStep.class,
        IdStep.class,
        LabelStep.class,
        ConstantStep.class,
        ProjectStep.class,
        PathStep.class,
        TraversalMapStep.class);
    add(
        BarrierRewrite::of,
        NoOpBarrierStep.class,
        DedupGlobalStep.class,
        RangeGlobalStep.class,
        CountGlobalStep.class,
        GroupCountStep.class,
        FoldStep.class,
        OrderGlobalStep.class);
    add(RepeatRewrite::of, RepeatStep.class, LoopsStep.class);
    add(BranchRewrite::of, UnionStep.class, ChooseStep.class);
    add(
        FirstMatchRewrite::of,
        CoalesceStep.class,
        OptionalStep.class,
        LocalStep.class,
        TraversalFlatMapStep.class);
    add(WalkCall::rewrite, CallStep.class);
    add((step, context) -> List.of(), IdentityStep.class);
  }

  /** Those of the classes that have children. Testing for an interface is slow where it fails. */
  static final Set<Class<?>> PARENTS =
      BY_CLASS.keySet().stream()
          .filter(type -> type != CallStep.class && TraversalParent.class.isAssignableFrom(type))
          .collect(Collectors.toSet());

  private Rewrites() {}

  private static void add(Rewrite rewrite, Class<?>... classes) {
    for (Class<?> each : classes) {
      BY_CLASS.put(each, rewrite);
    }
  }

  /** By exact class, since a subclass may do anything. */
  static boolean knows(Step<?, ?> step) {
    return step instanceof CallStep
        ? WalkCall.isFixed(step)
        : BY_CLASS.containsKey(step.getClass());
  }

  /** Whether a query that has this step may still become one native step. */
  static boolean mayVanish(Step<?, ?> step) {
    return (BY_CLASS.containsKey(step.getClass()) && step.getClass() != CallStep.class)
        || endsChild(step)
        || step instanceof HasNextStep;
  }

  /** Whether a step is the one that a branch or a loop puts at the end of its child. */
  static boolean endsChild(Step<?, ?> step) {
    return step instanceof ComputerAwareStep.EndStep || step instanceof RepeatStep.RepeatEndStep;
  }

  /** A child traversal's plan, without the step that its parent put at its end. */
  static Plan plan(Traversal.Admin<?, ?> child, LoweringContext context) {
    Step<?, ?> end = child.getEndStep();
    return endsChild(end)
        ? planBefore(end, context)
        : plan(child, child.getSteps().size(), context);
  }

  /** The plan of a child traversal's steps before its last, which the caller deals with. */
  static Plan planBefore(Step<?, ?> end, LoweringContext context) {
    StaysStock.unless(end.getLabels().isEmpty());
    return plan(end.getTraversal(), end.getTraversal().getSteps().size() - 1, context);
  }

  private static Plan plan(Traversal.Admin<?, ?> child, int length, LoweringContext context) {
    StaysStock.unless(child instanceof DefaultTraversal);
    List<Stage> stages = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      stages.addAll(stages(child.getSteps().get(i), context));
    }
    return new Plan(stages);
  }

  /** The stages for one stock step, with what it does to the row's bindings. */
  static List<Stage> stages(Step<?, ?> step, LoweringContext context) {
    Rewrite rewrite = BY_CLASS.get(step.getClass());
    if (rewrite == null) {
      throw new StaysStock();
    }
    List<Stage> own = rewrite.of(step, context);
    Set<String> labels = visibleLabels(step);
    Set<String> kept = step instanceof PathProcessor processor ? processor.getKeepLabels() : null;
    if (labels.isEmpty() && kept == null) {
      return own;
    }
    // The order in which a stock step labels a traverser: as it moves it, and again as it leaves.
    List<Stage> stages = new ArrayList<>(own);
    boolean moves = !own.isEmpty() && own.get(own.size() - 1).moves();
    if (moves && !labels.isEmpty()) {
      stages.add(new BindLabels(labels, true));
    }
    if (kept != null) {
      stages.add(new RetainLabels(Set.copyOf(kept)));
    }
    if (!labels.isEmpty() && (!moves || kept != null)) {
      stages.add(new BindLabels(labels, false));
    }
    return stages;
  }

  private static Set<String> visibleLabels(Step<?, ?> step) {
    if (step.getLabels().isEmpty()) {
      return Set.of();
    }
    Set<String> labels = new LinkedHashSet<>(step.getLabels());
    labels.removeIf(Graph.Hidden::isHidden);
    return labels;
  }

  /** Labels or keys. A null among them has a meaning of its own in each stock step. */
  static List<String> names(String[] names) {
    StaysStock.unless(names != null && !Arrays.asList(names).contains(null));
    return List.of(names);
  }
}
