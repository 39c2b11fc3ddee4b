package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.Filter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes one filter of two, if either runs a nested plan, so that their order can be chosen by cost.
 *
 * <pre>
 * filter(exists(out)).filter(n.eq(1))  =>  filter((exists(out) and n.eq(1)))
 * </pre>
 */
public final class MergeFilters extends Rule<Filter> {
  public MergeFilters() {
    super(Filter.class);
  }

  @Override
  protected @Nullable Rewrite apply(Filter first, RewriteContext context) {
    if (!(context.neighbour(1) instanceof Filter second)
        || !(first.contains(Exists.class) || second.contains(Exists.class))
        || !first.isHarmless()
        || !second.isHarmless()) {
      return null;
    }
    Condition both = Junction.allOf(List.of(first.condition(), second.condition()));
    return new Rewrite(2, List.of(new Filter(both)));
  }
}
