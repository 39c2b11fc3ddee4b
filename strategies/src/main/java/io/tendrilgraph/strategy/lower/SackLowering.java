package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.function.SackUpdate;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.plan.expr.Sack;
import io.tendrilgraph.process.plan.stage.NormalizeSacks;
import io.tendrilgraph.process.plan.stage.RenewSack;
import io.tendrilgraph.process.plan.stage.SetSack;
import io.tendrilgraph.process.plan.stage.SingleRow;
import io.tendrilgraph.process.value.TraverserRules;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.tinkerpop.gremlin.process.traversal.Operator;
import org.apache.tinkerpop.gremlin.process.traversal.SackFunctions;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.Barrier;
import org.apache.tinkerpop.gremlin.process.traversal.step.PathProcessor;
import org.apache.tinkerpop.gremlin.process.traversal.step.Scoping;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.BranchStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.LocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.OptionalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.UnionStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.FilterStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.SampleGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.FlatMapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.GraphStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LambdaCollectingBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MapStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MatchStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.SackStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.IdentityStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.SackValueStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.sideEffect.StartStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ReducingBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.RequirementsStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.SupplyingBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.apache.tinkerpop.gremlin.util.function.ConstantSupplier;

/**
 * {@code sack()} and {@code barrier(normSack)}, and the calls of a supplier or a split operator
 * that stock steps make as they go. What {@code withSack()} was given is read when the plan runs.
 */
final class SackLowering {
  private SackLowering() {}

  static void register(LoweringTable table) {
    table.project(SackStep.class, (step, context) -> Sack.INSTANCE);
    table.stage(SackValueStep.class, SackLowering::update);
    table.stage(LambdaCollectingBarrierStep.class, SackLowering::normalize);
    // The native step takes over its requirements.
    table.stages(RequirementsStep.class, (step, context) -> List.of());
  }

  /** Whether a step of one of these classes runs code of the user's, or changes a shared sack. */
  static boolean actsAsLambda(Step<?, ?> step) {
    if (step instanceof SackValueStep<?, ?, ?> update) {
      Object function = update.getSackFunction();
      return !(function instanceof Operator)
          || (function == Operator.addAll
              && TraversalHelper.getRootTraversal(step.getTraversal())
                      .getSideEffects()
                      .getSackSplitter()
                  == null);
    }
    return step instanceof LambdaCollectingBarrierStep<?> barrier
        && !SackFunctions.Barrier.normSack.equals(barrier.getBarrierConsumer());
  }

  /**
   * Whether a step's own merging shows under a query's rules. A stock sample splits what it takes,
   * and cannot tell that it has taken a traverser with a sack before.
   */
  static boolean needsTraversers(Step<?, ?> step, TraverserRules rules) {
    return step instanceof SampleGlobalStep<?> sample
        ? sample.getAmountToSample() > 1 || rules.splitter() != null
        : step instanceof MatchStep && rules.mergesShow();
  }

  private static Stage update(SackValueStep<?, ?, ?> step, LoweringContext context) {
    StaysStock.unless(!actsAsLambda(step));
    Object function = step.getSackFunction();
    Expr operand = Children.turn(Children.ring(step, context), 0);
    return new SetSack(
        function == Operator.assign
            ? operand
            : new FunctionCall(
                new SackUpdate((Operator) function), List.of(Sack.INSTANCE, operand)),
        /* filters= */ true);
  }

  private static Stage normalize(LambdaCollectingBarrierStep<?> step, LoweringContext context) {
    StaysStock.unless(!actsAsLambda(step));
    return NormalizeSacks.INSTANCE;
  }

  /** A step's stages, with the calls that the stock step makes of the supplier and the splitter. */
  static List<Stage> withRenewals(Step<?, ?> step, List<Stage> own, LoweringContext context) {
    Supplier<?> initial = context.sideEffects().getSackInitialValue();
    if (initial == null) {
      return own;
    }
    boolean starts = own.contains(SingleRow.INSTANCE);
    List<Stage> stages = new ArrayList<>(own);
    if (!(initial instanceof ConstantSupplier) && (starts || makesTraversers(step))) {
      // The arms of a union at the start share one traverser.
      stages.add(starts && step instanceof UnionStep ? 1 : stages.size(), RenewSack.INITIAL);
    }
    if (context.sideEffects().getSackSplitter() != null && !starts && splits(step)) {
      stages.add(RenewSack.SPLIT);
    }
    return stages;
  }

  private static boolean makesTraversers(Step<?, ?> step) {
    return step instanceof ReducingBarrierStep
        || step instanceof SupplyingBarrierStep
        || step instanceof StartStep;
  }

  /**
   * Whether a stock step splits each traverser that it gives out, apart from what its children do.
   */
  private static boolean splits(Step<?, ?> step) {
    if (step instanceof MapStep || step instanceof FlatMapStep || step instanceof GraphStep) {
      return true;
    }
    StaysStock.unless(
        step instanceof RepeatStep<?> repeat
            ? repeat.getEmitTraversal() == null
            : step instanceof FilterStep
                || step instanceof Barrier
                || step instanceof BranchStep
                || step instanceof OptionalStep
                || step instanceof LocalStep
                || step instanceof SackValueStep
                || step instanceof IdentityStep
                || step instanceof RequirementsStep);
    StaysStock.unless(!(step instanceof MatchStep));
    return false;
  }

  /** Whether a child's rows are split as they enter it, and something could tell. */
  static boolean splitsOnEntry(Traversal.Admin<?, ?> child, LoweringContext context) {
    if (context.sideEffects().getSackSplitter() == null || child.isRoot()) {
      return false;
    }
    TraversalParent parent = child.getParent();
    if (parent instanceof RepeatStep<?> repeat && repeat.getRepeatTraversal() == child) {
      return false;
    }
    if (parent instanceof BranchStep
        || parent instanceof OptionalStep
        || parent instanceof LocalStep) {
      return true;
    }
    boolean usesSack =
        TraversalHelper.anyStepRecursively(
            step -> step instanceof SackStep || step instanceof SackValueStep, child);
    // These steps run some children on new traversers, and others on split ones.
    StaysStock.unless(!usesSack || !(parent instanceof Scoping || parent instanceof PathProcessor));
    return usesSack;
  }
}
