package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.Sort;
import org.jspecify.annotations.Nullable;

/**
 * Tells a sort how many of its rows are read, when they are folded and the list is then cut.
 *
 * <pre>
 * sort(k).fold[current].move(range(local,0,3))  =>  sort(k,top 3).fold[current].move(range(local,0,3))
 * </pre>
 */
public final class PushLocalLimitIntoSort extends Rule<Sort> {
  public PushLocalLimitIntoSort() {
    super(Sort.class);
  }

  @Override
  protected @Nullable Rewrite apply(Sort sort, RewriteContext context) {
    // A path would hold the whole list.
    if (context.tracking() == Tracking.PATH || !Aggregate.FOLD.equals(context.neighbour(1))) {
      return null;
    }
    long limit = PushLimitIntoLocalSort.itemsRead(context.neighbour(2));
    return limit < sort.limit()
        ? Rewrite.to(new Sort(sort.keys(), sort.orders(), sort.merges(), limit))
        : null;
  }
}
