package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.loop.Loop;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a loop that only runs its body a few times by copies of the body, where order is free.
 *
 * <pre>
 * loop([out]until(times(3))).count  =>  out.merge.out.merge.out.count
 * </pre>
 */
public final class UnrollLoop extends Rule<Loop> {
  public UnrollLoop() {
    super(Loop.class);
  }

  @Override
  protected @Nullable Rewrite apply(Loop loop, RewriteContext context) {
    Demand demand = context.usage().demand();
    if (demand.ordered()
        || !(loop.after().until() instanceof DepthReached times)
        || times.depth() < 1
        || times.depth() > Unrolling.MAX_PASSES) {
      return null;
    }
    boolean onlyRepeats =
        loop.after().emit() == null
            && loop.before().isOpen()
            && loop.halt() == null
            && loop.options() == null;
    Plan body = loop.body();
    return onlyRepeats
            && body.isRowWise()
            && !body.has(Trait.MAY_NOT_END)
            && !body.has(Trait.READS_LOOP_DEPTH)
        ? Rewrite.to(Unrolling.chain(body, times.depth(), context))
        : null;
  }
}
