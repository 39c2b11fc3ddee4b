package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.expr.LoopDepth;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.InputMode;
import java.lang.invoke.VarHandle;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.Barrier;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LoopsStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.EmptyStep;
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
    StaysStock.unless(
        name == null
            ? !context.loops().isEmpty()
            : !name.isEmpty() && context.loops().contains(name));
    return new LoopDepth(name);
  }

  /**
   * Whether a {@code loops()} is outside the loop that it reads, where only a stock traverser knows
   * that loop.
   */
  static boolean isOutsideItsLoop(LoopsStep<?> step) {
    String name = loopName(step);
    Step<?, ?> parent = step.getTraversal().getParent().asStep();
    for (; !(parent instanceof EmptyStep); parent = parent.getTraversal().getParent().asStep()) {
      if (parent instanceof RepeatStep<?> repeat
          && (name == null || name.equals(repeat.getLoopName()))) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable String loopName(LoopsStep<?> step) {
    return (String) LOOP_NAME.get(step);
  }

  private static Loop loop(RepeatStep<?> repeat, LoweringContext outer) {
    Traversal.Admin<?, ?> stockBody = repeat.getRepeatTraversal();
    StaysStock.unless(stockBody != null);
    LoweringContext context = outer.inLoop(repeat.getLoopName());
    Plan body = Lowerings.plan(stockBody, context);
    // Nested stock loops mix their levels, which a limit or a dedup in the body would notice.
    StaysStock.unless(body.isRowWise() || !feedsLoop(body));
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

  private static boolean feedsLoop(Plan plan) {
    return plan.stages().stream()
        .anyMatch(
            stage ->
                stage instanceof Loop
                    || (stage instanceof Branch branch
                        && branch.arms().stream().anyMatch(RepeatLowering::feedsLoop)));
  }
}
