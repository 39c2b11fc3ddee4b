package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.Stage;
import org.jspecify.annotations.Nullable;

/**
 * One rewrite of a plan. A rule never changes an answer, reads no data, and must not match its own
 * output, which is offered to the rules again.
 */
public abstract class Rule<S extends Stage> {
  private final Class<S> target;

  protected Rule(Class<S> target) {
    this.target = target;
  }

  /** The class of the first stage that the rule replaces. */
  public final Class<S> target() {
    return target;
  }

  /** Returns null if the rule does not apply. */
  protected abstract @Nullable Rewrite apply(S stage, RewriteContext context);

  /** As {@link #apply}, for a stage of the {@linkplain #target target} class. */
  public final @Nullable Rewrite applyTo(Stage stage, RewriteContext context) {
    return apply(target.cast(stage), context);
  }

  @Override
  public final String toString() {
    return getClass().getSimpleName();
  }
}
