package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.expr.LoopDepth;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Range;
import java.lang.invoke.VarHandle;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.lambda.LoopTraversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.Barrier;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LoopsStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.EmptyStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ReducingBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.jspecify.annotations.Nullable;

/**
 * {@code repeat()} with {@code times}, {@code until} and {@code emit} anywhere, and {@code
 * loops()}.
 */
final class RepeatLowering {
  private static final VarHandle LOOP_NAME =
      StockFields.find(LoopsStep.class, "loopName", String.class);

  private RepeatLowering() {}

  static void register(LoweringTable table) {
    table.stage(RepeatStep.class, RepeatLowering::loop);
    table.project(LoopsStep.class, RepeatLowering::loops);
  }

  private static Expr loops(LoopsStep<?> step, LoweringContext context) {
    String name = loopName(step);
    if (name == null && context.loops().isEmpty()) {
      StaysStock.unless(countsZero(step));
      return new Constant(0);
    }
    StaysStock.unless(name == null || (!name.isEmpty() && context.loops().contains(name)));
    return new LoopDepth(name);
  }

  /** Whether the traversers have one loop counter, and are new or outside every loop. */
  private static boolean countsZero(LoopsStep<?> step) {
    Traversal.Admin<?, ?> root = TraversalHelper.getRootTraversal(step.getTraversal());
    Step<?, ?> before = step.getPreviousStep();
    while (!(before instanceof EmptyStep || before instanceof ReducingBarrierStep)) {
      before = before.getPreviousStep();
    }
    return (before instanceof ReducingBarrierStep || !LoopTraces.isInside(step, loop -> true))
        && TraversalHelper.hasStepOfAssignableClassRecursively(RepeatStep.class, root)
        && !LoopTraces.hasNestedLoops(root);
  }

  static @Nullable String loopName(LoopsStep<?> step) {
    return (String) LOOP_NAME.get(step);
  }

  private static Loop loop(RepeatStep<?> repeat, LoweringContext outer) {
    Traversal.Admin<?, ?> stockBody = repeat.getRepeatTraversal();
    StaysStock.unless(stockBody != null);
    LoweringContext context = outer.inLoop(repeat.getLoopName());
    boolean reduces =
        TraversalHelper.hasStepOfAssignableClassRecursively(ReducingBarrierStep.class, stockBody);
    boolean takesNewRows = reduces && ignoresCounters(repeat);
    Plan body = Lowerings.plan(stockBody, takesNewRows ? context.forLookup() : context);
    StaysStock.unless(!takesNewRows || body.isRowWise() || !Lowerings.mayGiveReduction(body));
    StaysStock.unless(body.isRowWise() || !innerLoopShows(body, body.contains(Range.class)));
    Condition until =
        repeat.getUntilTraversal() == null
            ? null
            : Children.condition(repeat.getUntilTraversal(), context);
    Condition emit =
        repeat.getEmitTraversal() == null
            ? null
            : Children.condition(repeat.getEmitTraversal(), context);
    return new Loop(
        body,
        new Loop.Gate(repeat.untilFirst ? until : null, repeat.emitFirst ? emit : null),
        new Loop.Gate(repeat.untilFirst ? null : until, repeat.emitFirst ? null : emit),
        /* halt= */ null,
        inputMode(repeat),
        repeat.getLoopName());
  }

  /** Whether it does no harm that a reduction's result has lost count of its passes. */
  private static boolean ignoresCounters(RepeatStep<?> repeat) {
    return !(repeat.getUntilTraversal() instanceof LoopTraversal<?> times
            && times.getMaxLoops() > 1)
        && !LoopTraces.holds(repeat, LoopsStep.class::isInstance)
        && !LoopTraces.hasNestedLoops(TraversalHelper.getRootTraversal(repeat.getTraversal()));
  }

  private static InputMode inputMode(RepeatStep<?> repeat) {
    if (TraversalHelper.hasStepOfAssignableClassRecursively(
        Barrier.class, repeat.getRepeatTraversal())) {
      return InputMode.MERGED_STREAM;
    }
    // Rows come round through the step's own starts, where a parent also puts the child's input.
    boolean sharesStarts =
        (repeat.untilFirst || repeat.emitFirst) && repeat.getPreviousStep() instanceof EmptyStep;
    return sharesStarts ? InputMode.QUEUE : InputMode.EACH_ROW;
  }

  /**
   * Whether a step that looks at a whole level could tell a stock inner loop from a native one. One
   * that tests rows on their way in shares a queue with the outer loop, and so mixes its levels.
   * One that gives out several levels leaves traces that decide which rows merge, and so which are
   * first.
   */
  private static boolean innerLoopShows(Plan plan, boolean takesFirstRows) {
    for (Stage stage : plan.stages()) {
      if (stage instanceof Loop inner) {
        boolean givesOneLevel =
            inner.after().emit() == null && inner.after().until() instanceof DepthReached;
        if (!inner.before().isOpen() || (takesFirstRows && !givesOneLevel)) {
          return true;
        }
      } else if (stage instanceof Branch branch
          && branch.arms().stream().anyMatch(arm -> innerLoopShows(arm, takesFirstRows))) {
        return true;
      }
    }
    return false;
  }
}
