package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A test of an id or a property against an operand computed from the row, which an index may serve.
 */
public interface IndexPredicate extends PlanNode {
  Expr operand();

  /**
   * A condition on an id or a property, or null if this operand tells nothing. It only picks
   * candidates, and is never tested.
   */
  @Nullable Condition given(@Nullable Object operand);

  @Override
  default Set<Trait> traits() {
    return Trait.NONE;
  }
}
