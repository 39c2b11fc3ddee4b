package io.tendrilgraph.strategy;

import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.Depth;
import io.tendrilgraph.process.loop.Loop;
import io.tendrilgraph.process.stage.Branch;
import io.tendrilgraph.process.stage.Intake;
import io.tendrilgraph.process.stage.Move;
import java.lang.invoke.VarHandle;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.Barrier;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LoopsStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.EmptyStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;

/**
 * {@code repeat()} with {@code times}, {@code until} and {@code emit} anywhere, and {@code
 * loops()}.
 */
final class RepeatRewrite {
  private static final VarHandle LOOP_NAME =
      StockFields.find(LoopsStep.class, "loopName", String.class);

  private RepeatRewrite() {}

  static List<Stage> of(Step<?, ?> step, Site site) {
    if (step instanceof RepeatStep<?> repeat) {
      return List.of(loop(repeat, site));
    }
    String name = (String) LOOP_NAME.get((LoopsStep<?>) step);
    StaysStock.unless(
        name == null ? !site.loops().isEmpty() : !name.isEmpty() && site.loops().contains(name));
    return List.of(new Move(new Depth(name)));
  }

  private static Loop loop(RepeatStep<?> repeat, Site outer) {
    Traversal.Admin<?, ?> stockBody = repeat.getRepeatTraversal();
    StaysStock.unless(stockBody != null);
    Site site = outer.inLoop(repeat.getLoopName());
    Plan body = Rewrites.plan(stockBody, site);
    // Nested stock loops mix their levels, which a limit or a dedup in the body would notice.
    StaysStock.unless(body.isRowWise() || !feedsLoop(body));
    Condition until =
        repeat.getUntilTraversal() == null
            ? null
            : Children.condition(repeat.getUntilTraversal(), site);
    Condition emit =
        repeat.getEmitTraversal() == null
            ? null
            : Children.condition(repeat.getEmitTraversal(), site);
    return new Loop(
        body,
        new Loop.Gate(repeat.untilFirst ? until : null, repeat.emitFirst ? emit : null),
        new Loop.Gate(repeat.untilFirst ? null : until, repeat.emitFirst ? null : emit),
        /* halt= */ null,
        intake(repeat),
        repeat.getLoopName());
  }

  private static Intake intake(RepeatStep<?> repeat) {
    if (TraversalHelper.hasStepOfAssignableClassRecursively(
        Barrier.class, repeat.getRepeatTraversal())) {
      return Intake.MERGED_STREAM;
    }
    // Rows come round through the step's own starts, where a parent also puts the child's input.
    boolean sharesStarts =
        (repeat.untilFirst || repeat.emitFirst) && repeat.getPreviousStep() instanceof EmptyStep;
    return sharesStarts ? Intake.QUEUE : Intake.EACH_ROW;
  }

  private static boolean feedsLoop(Plan plan) {
    return plan.stages().stream()
        .anyMatch(
            stage ->
                stage instanceof Loop
                    || (stage instanceof Branch branch
                        && branch.arms().stream().anyMatch(RepeatRewrite::feedsLoop)));
  }
}
