package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.MergeRows;
import org.jspecify.annotations.Nullable;

/**
 * Merges the rows that have come to one vertex before a stage multiplies them, where the change of
 * order and of duplicates cannot be seen.
 *
 * <pre>
 * out.out.out.dedup  =>  out.merge.out.merge.out.dedup
 * </pre>
 */
public final class MergeBeforeExpanding<S extends Stage> extends Rule<S> {
  /** Makes the rule for one class of stage that multiplies rows. */
  public MergeBeforeExpanding(Class<S> expanding) {
    super(expanding);
  }

  @Override
  protected @Nullable Rewrite apply(S stage, RewriteContext context) {
    if (!followsConvergence(context) || (stage instanceof Hop && context.usage().onlyCounted())) {
      return null;
    }
    Demand demand = stage.needs(context.usage().demand(), context.tracking());
    boolean canMerge =
        switch (context.tracking()) {
          case NOTHING -> demand != Demand.EXACT;
          // Here a merge reads far ahead, which a consumer that stops early would pay for.
          case BINDINGS -> !demand.ordered();
          // Rows with different paths are never equal.
          case PATH -> false;
        };
    return canMerge ? Rewrite.to(MergeRows.USUAL, stage) : null;
  }

  private static boolean followsConvergence(RewriteContext context) {
    int offset = -1;
    while (context.neighbour(offset) instanceof Filter) {
      offset--;
    }
    Stage before = context.neighbour(offset);
    return before != null && before.converges();
  }
}
