package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.loop.Unique;
import io.tendrilgraph.process.plan.loop.Walk;
import org.jspecify.annotations.Nullable;

/**
 * Replaces a short walk of one length, with no rules for its paths, by its steps.
 *
 * <pre>
 * walk([out(a)],2..2)  =>  follow[out(a)].follow[out(a)]
 * </pre>
 */
public final class UnrollWalk extends Rule<Walk> {
  public UnrollWalk() {
    super(Walk.class);
  }

  @Override
  protected @Nullable Rewrite apply(Walk walk, RewriteContext context) {
    boolean isPlain = !walk.isRouted() && walk.prune() == null && walk.vertices() == Unique.NONE;
    // Copies of nested walks would multiply with each level.
    return isPlain
            && walk.min() == walk.max()
            && walk.max() <= Unrolling.MAX_PASSES
            && !walk.steps().has(Trait.MAY_NOT_END)
        ? Rewrite.to(Unrolling.chain(walk.steps().plain(), walk.max(), context))
        : null;
  }
}
