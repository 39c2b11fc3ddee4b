package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.DistinctHop;
import io.tendrilgraph.process.plan.stage.DropDuplicates;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lets a hop skip the elements that the next stage would drop as duplicates.
 *
 * <pre>
 * out.dedup  =>  distinct(out)
 * </pre>
 */
public final class FuseDedupIntoHop<S extends Stage> extends Rule<S> {
  /** Makes the rule for {@link Hop} or for {@link MultiHop}. */
  public FuseDedupIntoHop(Class<S> hop) {
    super(hop);
  }

  @Override
  protected @Nullable Rewrite apply(S hop, RewriteContext context) {
    Stage next = context.neighbour(1);
    return next != null
            && (next == DropDuplicates.INSTANCE
                || (next instanceof Dedup dedup && dedup.key() == Current.INSTANCE))
        ? new Rewrite(2, List.of(new DistinctHop(hop, next)))
        : null;
  }
}
