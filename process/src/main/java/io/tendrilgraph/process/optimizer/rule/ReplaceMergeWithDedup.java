package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.stage.DropDuplicates;
import io.tendrilgraph.process.plan.stage.MergeRows;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a set of elements in place of a table of bulks, where duplicates are ignored.
 *
 * <pre>
 * out.merge.out.dedup  =>  out.dropDuplicates.out.dedup
 * </pre>
 */
public final class ReplaceMergeWithDedup extends Rule<MergeRows> {
  public ReplaceMergeWithDedup() {
    super(MergeRows.class);
  }

  @Override
  protected @Nullable Rewrite apply(MergeRows merge, RewriteContext context) {
    return !context.usage().demand().counted() && context.tracking() == Tracking.NOTHING
        ? Rewrite.to(DropDuplicates.INSTANCE)
        : null;
  }
}
