package io.tendrilgraph.strategy.lower;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.Barrier;
import org.apache.tinkerpop.gremlin.process.traversal.step.Mutating;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.BranchStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.branch.RepeatStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.filter.RangeGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.CountGlobalStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.MergeEdgeStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.NoOpBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.EmptyStep;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ReducingBarrierStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;
import org.jspecify.annotations.Nullable;

/**
 * Finds the steps that must stay stock because they ask their input again after it has ended, and
 * that makes it write more. Native steps ask at other times, and would leave another graph.
 */
final class ResumedWrites {
  private ResumedWrites() {}

  /** To be called before any step is replaced. The set goes by identity. */
  static Set<Step<?, ?>> stepsOf(Traversal.Admin<?, ?> root) {
    Set<Step<?, ?>> found = Collections.newSetFromMap(new IdentityHashMap<>());
    TraversalHelper.applyTraversalRecursively(
        traversal -> {
          boolean limited = false;
          for (Step<?, ?> step : traversal.getSteps()) {
            limited |= step instanceof RangeGlobalStep;
            if ((limited && isBetweenLimitAndLoop(step)) || reducesMergedEdges(step)) {
              found.add(step);
            }
          }
        },
        root);
    return found;
  }

  /** A full limit lets one more row be written each time that it is asked. */
  private static boolean isBetweenLimitAndLoop(Step<?, ?> step) {
    Step<?, ?> limit = nearest(step, Step::getPreviousStep, RangeGlobalStep.class::isInstance);
    if (limit == null
        || nearest(
                limit,
                Step::getPreviousStep,
                earlier -> LoopTraces.holds(earlier, Mutating.class::isInstance))
            == null) {
      return false;
    }
    // A native reduction asks again just as the stock one does.
    Predicate<Step<?, ?>> asks = later -> LoopTraces.holds(later, ResumedWrites::asksRepeatedly);
    Predicate<Step<?, ?>> reduces = ReducingBarrierStep.class::isInstance;
    Step<?, ?> first = nearest(limit, Step::getNextStep, asks.or(reduces));
    return first != null && asks.test(first) && nearest(step, Step::getNextStep, asks) != null;
  }

  private static boolean asksRepeatedly(Step<?, ?> step) {
    return step instanceof RepeatStep
        || step instanceof NoOpBarrierStep
        || (step instanceof BranchStep && LoopTraces.holds(step, Barrier.class::isInstance));
  }

  /**
   * A {@code mergeE} ends at a row whose map finds no vertex, and goes on if it is asked again, as
   * a native count does too.
   */
  private static boolean reducesMergedEdges(Step<?, ?> step) {
    return step instanceof ReducingBarrierStep
        && !(step instanceof CountGlobalStep)
        && nearest(
                step,
                Step::getPreviousStep,
                earlier ->
                    earlier instanceof MergeEdgeStep<?> merge
                        && (merge.getOutVTraversal() != null || merge.getInVTraversal() != null))
            != null;
  }

  /** The first step that passes a test, from {@code start} itself on in one direction. */
  private static @Nullable Step<?, ?> nearest(
      Step<?, ?> start, UnaryOperator<Step<?, ?>> move, Predicate<Step<?, ?>> test) {
    for (Step<?, ?> step = start; !(step instanceof EmptyStep); step = move.apply(step)) {
      if (test.test(step)) {
        return step;
      }
    }
    return null;
  }
}
