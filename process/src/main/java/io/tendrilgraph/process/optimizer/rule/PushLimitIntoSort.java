package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.stage.Sort;
import org.jspecify.annotations.Nullable;

/**
 * Tells a sort how many of its rows are read, so that it keeps only the best. The limit stays.
 *
 * <pre>
 * sort(k).range(0,10)  =>  sort(k,top 10).range(0,10)
 * </pre>
 */
public final class PushLimitIntoSort extends Rule<Sort> {
  public PushLimitIntoSort() {
    super(Sort.class);
  }

  @Override
  protected @Nullable Rewrite apply(Sort sort, RewriteContext context) {
    long limit = context.usage().limit();
    return limit < sort.limit()
        ? Rewrite.to(new Sort(sort.keys(), sort.orders(), sort.merges(), limit))
        : null;
  }
}
