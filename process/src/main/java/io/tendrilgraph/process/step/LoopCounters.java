package io.tendrilgraph.process.step;

import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.NL_SL_Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.TraverserRequirement;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalHelper;

/**
 * The loop counters of stock traversers, for native steps inside a {@code repeat} that is stock.
 */
final class LoopCounters {
  private LoopCounters() {}

  static boolean areNeededIn(Traversal.Admin<?, ?> traversal) {
    return !traversal.isRoot() && TraversalHelper.hasRepeatStepParent(traversal);
  }

  /** Gives a new traverser the counters of another of its class. */
  static void copy(Traverser.Admin<?> origin, Traverser.Admin<?> made) {
    NL_SL_Traverser<?> from = (NL_SL_Traverser<?>) origin;
    NL_SL_Traverser<?> to = (NL_SL_Traverser<?>) made;
    if (from.getLoopRequirement() == TraverserRequirement.NESTED_LOOP) {
      from.copyNestedLoops(to.getNestedLoops(), to.getNestedLoopNames());
    } else {
      to.setSingleLoopCount(from.getSingleLoopCount());
      to.setSingleLoopName(from.getSingleLoopName());
      to.setSingleLoopStepLabel(from.getSingleLoopStepLabel());
    }
  }
}
