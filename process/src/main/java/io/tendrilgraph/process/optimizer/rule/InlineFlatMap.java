package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import org.jspecify.annotations.Nullable;

/**
 * Runs a nested plan on whole batches, where nothing can tell that from one run for each row.
 *
 * <pre>
 * forEach[out.out].count  =>  out.out.count
 * </pre>
 */
public final class InlineFlatMap extends Rule<FirstMatch> {
  public InlineFlatMap() {
    super(FirstMatch.class);
  }

  @Override
  protected @Nullable Rewrite apply(FirstMatch stage, RewriteContext context) {
    Usage usage = context.usage();
    if (stage.alternatives().size() != 1
        || stage.orRow()
        || usage.demand().ordered()
        || usage.inLoopBody()
        || context.tracking() != Tracking.NOTHING) {
      return null;
    }
    Plan nested = stage.alternatives().get(0);
    return nested.isRowWise() ? Rewrite.to(nested) : null;
  }
}
