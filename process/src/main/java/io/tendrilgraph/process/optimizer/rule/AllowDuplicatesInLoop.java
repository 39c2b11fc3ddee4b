package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.loop.Loop;
import io.tendrilgraph.process.plan.stage.Hop;
import org.jspecify.annotations.Nullable;

/**
 * Lets the hops of a loop's body give a neighbour twice, where nothing after the loop counts rows.
 * A loop always asks its body for exact counts, so the hops cannot see that for themselves.
 *
 * <pre>
 * loop([outDistinct]...).dedup  =>  loop([out]...).dedup
 * </pre>
 */
public final class AllowDuplicatesInLoop extends Rule<Loop> {
  public AllowDuplicatesInLoop() {
    super(Loop.class);
  }

  @Override
  protected @Nullable Rewrite apply(Loop loop, RewriteContext context) {
    if (context.usage().demand().counted() || !loop.body().isRowWise()) {
      return null;
    }
    Plan body =
        (Plan)
            loop.body()
                .mapChildren(
                    stage ->
                        stage instanceof Hop hop && hop.distinct()
                            ? new Hop(
                                hop.direction(), hop.labels(), hop.target(), /* distinct= */ false)
                            : stage);
    return body.equals(loop.body()) ? null : Rewrite.to(loop.withBody(body));
  }
}
