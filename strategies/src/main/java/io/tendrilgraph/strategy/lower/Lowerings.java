package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.stage.BindLabels;
import io.tendrilgraph.process.plan.stage.RenewSack;
import io.tendrilgraph.process.plan.stage.RetainLabels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.PathProcessor;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CallStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MatchStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.IdentityStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ComputerAwareStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.DefaultTraversal;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.jspecify.annotations.Nullable;

/** Lowers steps and whole traversals, by the table of the stock steps that have a native form. */
public final class Lowerings {
  private static final LoweringTable TABLE = new LoweringTable();

  static {
    BarrierLowering.register(TABLE);
    BindingLowering.register(TABLE);
    BranchLowering.register(TABLE);
    FilterLowering.register(TABLE);
    FirstMatchLowering.register(TABLE);
    FlowLowering.register(TABLE);
    GroupLowering.register(TABLE);
    EffectLowering.register(TABLE);
    HopLowering.register(TABLE);
    LocalLowering.register(TABLE);
    MatchLowering.register(TABLE);
    PlaceholderLowering.register(TABLE);
    PropertyLowering.register(TABLE);
    RepeatLowering.register(TABLE);
    SackLowering.register(TABLE);
    SampleLowering.register(TABLE);
    ScalarLowering.register(TABLE);
    ScanLowering.register(TABLE);
    StringLowering.register(TABLE);
    UpsertLowering.register(TABLE);
    ValueLowering.register(TABLE);
    WriteLowering.register(TABLE);
    TABLE.stages(CallStep.class, WalkCall::lower);
    TABLE.stages(IdentityStep.class, (step, context) -> List.of());
  }

  private Lowerings() {}

  /** Whether a step's class has a native form. Its settings or its children may still have none. */
  public static boolean knows(Step<?, ?> step) {
    return step instanceof CallStep
        ? WalkCall.isFixed(step)
        : TABLE.find(step) != null && !SackLowering.actsAsLambda(step);
  }

  /** The plan of a whole query, or null if any step must stay stock. */
  public static @Nullable Plan wholePlan(Traversal.Admin<?, ?> root, LoweringContext context) {
    try {
      StaysStock.unless(root instanceof DefaultTraversal);
      context.operands().enter(root);
      List<Stage> stages = new ArrayList<>();
      for (Step<?, ?> step : root.getSteps()) {
        if (knows(step)) {
          stages.addAll(stages(step, context));
        } else if (!context.operands().keeps(step)) {
          return null;
        }
      }
      return new Plan(stages);
    } catch (StaysStock notNative) {
      return null;
    }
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
    context.operands().enter(child);
    List<Stage> stages = new ArrayList<>();
    if (SackLowering.splitsOnEntry(child, context)) {
      stages.add(RenewSack.SPLIT);
    }
    LoweringContext next = context;
    for (int i = 0; i < length; i++) {
      List<Stage> own = stages(child.getSteps().get(i), next);
      stages.addAll(own);
      if (!next.loops().isEmpty() && own.stream().anyMatch(Lowerings::mayGiveReduction)) {
        next = next.afterReduction();
      }
    }
    return new Plan(stages);
  }

  /**
   * Whether a reduction's result can be a row of the stage. In an expression it is only looked at.
   */
  static boolean mayGiveReduction(PlanNode node) {
    return (node instanceof Stage stage && stage.reduces())
        || (!(node instanceof Expr || node instanceof Condition)
            && node.children().stream().anyMatch(Lowerings::mayGiveReduction));
  }

  /** The stages for one stock step, with what it does to the row's bindings. */
  public static List<Stage> stages(Step<?, ?> step, LoweringContext context) {
    LoweringTable.Lowering<Object> lowering = TABLE.find(step);
    if (lowering == null) {
      throw new StaysStock();
    }
    context.operands().visit(step);
    List<Stage> own = lowering.lower(step, context);
    Set<String> labels = visibleLabels(step);
    Set<String> kept =
        (step instanceof PathProcessor processor && !(step instanceof MatchStep))
            ? processor.getKeepLabels()
            : null;
    if (labels.isEmpty() && kept == null) {
      return SackLowering.withRenewals(step, own, context);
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
    return SackLowering.withRenewals(step, stages, context);
  }

  static Set<String> visibleLabels(Step<?, ?> step) {
    if (step.getLabels().isEmpty()) {
      return Set.of();
    }
    Set<String> labels = new LinkedHashSet<>(step.getLabels());
    labels.removeIf(Graph.Hidden::isHidden);
    return labels;
  }

  /** Labels or keys. */
  static List<String> names(@Nullable String @Nullable [] names) {
    if (names == null) {
      throw new StaysStock();
    }
    String[] known = new String[names.length];
    Arrays.setAll(known, i -> name(names[i]));
    return List.of(known);
  }

  /** Null matches no label or key, and so does a hidden name, which can stand in a plan. */
  static String name(@Nullable String name) {
    return name == null ? "~null" : name;
  }

  /** The keys of properties. No array, like an empty one, means all. */
  static List<String> keys(@Nullable String @Nullable [] keys) {
    return keys == null ? List.of() : names(keys);
  }
}
