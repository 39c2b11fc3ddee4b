package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.MergeRows;
import io.tendrilgraph.process.plan.stage.MultiHop;
import org.jspecify.annotations.Nullable;

/**
 * Drops a merge whose rows are only counted, or only have their edges counted: reading a degree
 * costs less than merging a row.
 *
 * <pre>
 * out.merge.out.count  =>  out.out.count
 * </pre>
 */
public final class RemoveMergeBeforeCount extends Rule<MergeRows> {
  public RemoveMergeBeforeCount() {
    super(MergeRows.class);
  }

  @Override
  protected @Nullable Rewrite apply(MergeRows merge, RewriteContext context) {
    if (context.usage().onlyCounted()) {
      return Rewrite.to();
    }
    Stage next = context.neighbour(1);
    boolean countsDegrees =
        (next instanceof Hop hop && !hop.distinct()) || next instanceof MultiHop;
    return countsDegrees && context.usageOfNext().onlyCounted() ? Rewrite.to() : null;
  }
}
