package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.stage.Aggregate;
import io.tendrilgraph.process.plan.stage.Reissue;
import io.tendrilgraph.process.plan.stage.Unfold;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes no list where it is taken apart at once, unless a path would show it.
 *
 * <pre>
 * fold[current].unfold  =>  reissue
 * </pre>
 */
public final class SkipListInFoldUnfold extends Rule<Aggregate> {

  public SkipListInFoldUnfold() {
    super(Aggregate.class);
  }

  @Override
  protected @Nullable Rewrite apply(Aggregate stage, RewriteContext context) {
    return context.neighbour(1) == Unfold.INSTANCE
            && context.tracking() != Tracking.PATH
            && stage.equals(Aggregate.FOLD)
        ? new Rewrite(2, List.of(Reissue.INSTANCE))
        : null;
  }
}
