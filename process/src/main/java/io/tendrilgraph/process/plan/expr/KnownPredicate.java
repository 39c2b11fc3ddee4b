package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.IndexPredicate;
import org.jspecify.annotations.Nullable;

/** A condition that an index can serve as it stands, with no operand to compute. */
record KnownPredicate(Condition condition) implements IndexPredicate {
  private static final Expr NO_OPERAND = new Constant(null);

  @Override
  public Expr operand() {
    return NO_OPERAND;
  }

  @Override
  public Condition given(@Nullable Object operand) {
    return condition;
  }

  @Override
  public Condition example() {
    return condition;
  }

  @Override
  public String toString() {
    return condition.toString();
  }
}
