package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.expr.DepthReached;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.loop.Loop;
import org.jspecify.annotations.Nullable;

/**
 * Lets a loop drop a row that comes to an element which an earlier row has left from, where all
 * that it would lead to is a duplicate of an earlier result, and duplicates are ignored.
 *
 * <pre>
 * loop([out]emit(true)).dedup  =>  loop([out]emit(true),skipRevisits).dedup
 * </pre>
 */
public final class SkipRevisitsInLoop extends Rule<Loop> {
  public SkipRevisitsInLoop() {
    super(Loop.class);
  }

  @Override
  protected @Nullable Rewrite apply(Loop loop, RewriteContext context) {
    Demand demand = context.usage().demand();
    return !loop.skipsRevisits()
            && loop.options() == null
            && !demand.counted()
            && context.tracking() == Tracking.NOTHING
            && revisitsOnlyRepeatResults(loop, demand)
        ? Rewrite.to(loop.skippingRevisits(null))
        : null;
  }

  private static boolean revisitsOnlyRepeatResults(Loop loop, Demand demand) {
    Loop.Gate before = loop.before();
    Loop.Gate after = loop.after();
    if (!loop.body().isRowWise()
        || !isAlikeOnRevisit(loop.body())
        || !isAlikeOnRevisit(before.emit())
        || !isAlikeOnRevisit(after.emit())) {
      return false;
    }
    // The later row runs out of passes sooner, and what it ends on is a duplicate only if every
    // level is emitted. Levels emitted on the way in come too late to keep the order.
    boolean emitsEveryLevel =
        Junction.ALWAYS.equals(after.emit())
            || (Junction.ALWAYS.equals(before.emit()) && (!demand.ordered() || after.isOpen()));
    Loop.Halt halt = loop.halt();
    return (halt == null || (emitsEveryLevel && halt.onlyCapsDepth()))
        && endsAlike(before.until(), emitsEveryLevel)
        && endsAlike(after.until(), emitsEveryLevel);
  }

  private static boolean endsAlike(@Nullable Condition until, boolean emitsEveryLevel) {
    return until instanceof DepthReached ? emitsEveryLevel : isAlikeOnRevisit(until);
  }

  private static boolean isAlikeOnRevisit(@Nullable PlanNode node) {
    return node == null || node.dependsOnlyOnCurrent();
  }
}
