package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.IsKind;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.MergeRows;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a few passes through a body into a chain, in which each pass is optimised for its own
 * consumer.
 */
final class Unrolling {
  static final int MAX_PASSES = 8;

  private Unrolling() {}

  /** Equal rows are merged between the passes where order is free, unless paths tell them apart. */
  static Plan chain(Plan body, long passes, RewriteContext context) {
    List<Stage> stages = body.stages();
    // A test of the rows' kind costs less than merging them, so it goes first.
    int lead =
        !stages.isEmpty()
                && stages.get(0) instanceof Filter filter
                && filter.condition() instanceof IsKind
            ? 1
            : 0;
    List<Stage> chain = new ArrayList<>();
    for (int pass = 0; pass < passes; pass++) {
      chain.addAll(stages.subList(0, lead));
      if (pass > 0 && !context.usage().demand().ordered() && context.tracking() != Tracking.PATH) {
        chain.add(MergeRows.USUAL);
      }
      chain.addAll(stages.subList(lead, stages.size()));
    }
    return new Plan(chain);
  }
}
