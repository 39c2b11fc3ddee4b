package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.plan.stage.ComputedRange;
import io.tendrilgraph.process.plan.stage.Range;
import org.jspecify.annotations.Nullable;

/**
 * Turns a range whose bounds are constants into a plain one, so that its limit is known.
 *
 * <pre>
 * range(skip constant(2),take constant(3))  =>  range(2,5)
 * </pre>
 */
public final class FoldConstantRange extends Rule<ComputedRange> {
  public FoldConstantRange() {
    super(ComputedRange.class);
  }

  @Override
  protected @Nullable Rewrite apply(ComputedRange range, RewriteContext context) {
    // A plain range of no rows never reads its input, and so would skip the writes before it.
    return range.skipped() instanceof Constant first
            && first.constant() instanceof Long skipped
            && range.count() instanceof Constant second
            && second.constant() instanceof Long count
            && (count > 0 || !range.readsFirst())
        ? Rewrite.to(Range.of(skipped, count))
        : null;
  }
}
