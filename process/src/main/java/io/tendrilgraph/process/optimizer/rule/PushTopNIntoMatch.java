package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.plan.pattern.TopRows;
import org.jspecify.annotations.Nullable;

/**
 * Tells a match that only its first rows in the order of a variable are used, so that its plan can
 * start from a range index. The sort and the limit stay.
 *
 * <pre>
 * match{...}.sort($v,top 10)  =>  match{...}(first 10 by $v).sort($v,top 10)
 * </pre>
 */
public final class PushTopNIntoMatch extends Rule<Match> {
  public PushTopNIntoMatch() {
    super(Match.class);
  }

  @Override
  protected @Nullable Rewrite apply(Match match, RewriteContext context) {
    TopRows top = match.top() == null ? match.rules().topRows(context::neighbour) : null;
    return top == null || top.count() < 1 || top.count() >= Integer.MAX_VALUE
        ? null
        : Rewrite.to(new Match(match.pattern(), match.rules(), top));
  }
}
