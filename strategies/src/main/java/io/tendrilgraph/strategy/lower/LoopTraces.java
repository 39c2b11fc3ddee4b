package io.tendrilgraph.strategy.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.Barrier;
import org.apache.tinkerpop.gremlin.process.traversal.step.Mutating;
import org.apache.tinkerpop.gremlin.process.traversal.step.TraversalParent;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.BranchStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.LocalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.OptionalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.DropStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.LoopsStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.NoOpBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.CollectingBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.EmptyStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ReducingBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;

/**
 * Finds the steps that must stay stock because of what a stock traverser knows of its loops. It
 * keeps the name of the last one after it has left, and then merges only with others that have the
 * same. Rows keep no such trace, which few steps can tell.
 */
final class LoopTraces {
  private LoopTraces() {}

  /** The root's steps from the first that leaves traces to the last that could tell. */
  static List<Step<?, ?>> stockSpan(Traversal.Admin<?, ?> root, boolean mergesShow) {
    boolean nested = hasNestedLoops(root);
    int firstLoop = -1;
    int firstUneven = -1;
    int from = Integer.MAX_VALUE;
    int to = 0;
    List<Step<?, ?>> steps = new ArrayList<>();
    for (Step<?, ?> step : root.getSteps()) {
      if (firstLoop < 0 && holds(step, RepeatStep.class::isInstance)) {
        firstLoop = steps.size();
      }
      if (firstUneven < 0
          && holds(
              step,
              part -> part instanceof RepeatStep<?> loop && (nested || mergesUnevenly(loop)))) {
        firstUneven = steps.size();
      }
      steps.add(step);
      if (firstLoop >= 0 && holds(step, LoopTraces::readsLoopThatItLeft)) {
        from = firstLoop;
        to = steps.size();
      } else if (firstUneven >= 0 && (mergesShow || holds(step, LoopTraces::seesBulks))) {
        from = Math.min(from, firstUneven);
        to = steps.size();
      }
    }
    return to == 0 ? List.of() : steps.subList(from, to);
  }

  /** Whether stock traversers that are otherwise equal can be kept apart by a loop's traces. */
  private static boolean mergesUnevenly(RepeatStep<?> loop) {
    TraversalParent parent = loop.getTraversal().getParent();
    // An emitted traverser differs from others if its twin was merged on its way round.
    return loop.getEmitTraversal() != null
        || parent instanceof BranchStep
        || parent instanceof OptionalStep
        || parent instanceof LocalStep
        // A reduction's result loses count of its passes, and a full barrier mixes two levels.
        || holds(loop, part -> part instanceof ReducingBarrierStep && !isLookedAt(part, loop))
        || holds(
            loop,
            part ->
                part instanceof NoOpBarrierStep<?> barrier
                    && barrier.getMaxBarrierSize() < Integer.MAX_VALUE);
  }

  /** Whether a step is in a child whose traversers do not go on round the loop. */
  private static boolean isLookedAt(Step<?, ?> step, RepeatStep<?> loop) {
    Step<?, ?> inner = step;
    while (parentOf(inner) instanceof BranchStep
        || parentOf(inner) instanceof OptionalStep
        || parentOf(inner) instanceof LocalStep) {
      inner = parentOf(inner);
    }
    return inner.getTraversal() != loop.getRepeatTraversal();
  }

  /**
   * An {@code optional} around a limit or a dedup gives other results for merged traversers, and a
   * write acts once for them all.
   */
  private static boolean seesBulks(Step<?, ?> step) {
    if (step instanceof Mutating && !(step instanceof DropStep)) {
      return TraversalHelper.anyStepRecursively(
          part ->
              part instanceof NoOpBarrierStep
                  || part instanceof CollectingBarrierStep
                  || (part instanceof Barrier && !part.getTraversal().isRoot()),
          TraversalHelper.getRootTraversal(step.getTraversal()));
    }
    return step instanceof OptionalStep
        && holds(step, part -> part instanceof Barrier && !(part instanceof NoOpBarrierStep));
  }

  private static boolean readsLoopThatItLeft(Step<?, ?> step) {
    String name = step instanceof LoopsStep<?> counter ? RepeatLowering.loopName(counter) : null;
    return name != null && !isInside(step, loop -> name.equals(loop.getLoopName()));
  }

  /**
   * Whether a step has a native form inside a loop that stays stock, where each result takes its
   * loop counters from the traverser that it came of. The loop looks for barriers as it runs.
   */
  static boolean canRunInStockLoop(Step<?, ?> step) {
    return !holds(
        step,
        part -> part instanceof Barrier || part instanceof RepeatStep || part instanceof LoopsStep);
  }

  /**
   * Stock traversers then have a stack of counters, in place of one that is zero outside a loop.
   */
  static boolean hasNestedLoops(Traversal.Admin<?, ?> root) {
    return TraversalHelper.anyStepRecursively(
        step -> step instanceof RepeatStep && isInside(step, loop -> true), root);
  }

  static boolean isInside(Step<?, ?> step, Predicate<RepeatStep<?>> wanted) {
    for (Step<?, ?> parent = parentOf(step);
        !(parent instanceof EmptyStep);
        parent = parentOf(parent)) {
      if (parent instanceof RepeatStep<?> loop && wanted.test(loop)) {
        return true;
      }
    }
    return false;
  }

  static Step<?, ?> parentOf(Step<?, ?> step) {
    return step.getTraversal().getParent().asStep();
  }

  /** Whether a step, or one at any depth inside it, passes a test. */
  static boolean holds(Step<?, ?> step, Predicate<Step<?, ?>> test) {
    return test.test(step)
        || (step instanceof TraversalParent parent
            && TraversalHelper.anyStepRecursively(test::test, parent));
  }
}
