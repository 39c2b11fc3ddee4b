package io.tendrilgraph.process.optimizer.rule;

import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.stage.Assign;
import org.jspecify.annotations.Nullable;

/**
 * Drops the binding of a slot that no expression reads.
 *
 * <pre>
 * out.as($v).out  =>  out.out
 * </pre>
 */
public final class RemoveUnreadBinding extends Rule<Assign> {
  public RemoveUnreadBinding() {
    super(Assign.class);
  }

  @Override
  protected @Nullable Rewrite apply(Assign assign, RewriteContext context) {
    // Any other expression could fail or write, and so must still be evaluated.
    return assign.expr() == Current.INSTANCE && !assign.slot().isRead() ? Rewrite.to() : null;
  }
}
