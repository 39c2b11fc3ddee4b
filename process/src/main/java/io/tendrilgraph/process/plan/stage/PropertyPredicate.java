package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.IndexConditions;
import io.tendrilgraph.process.value.Relation;
import org.jspecify.annotations.Nullable;

/** That a property stands in a relation to an operand. Only a scalar operand narrows the search. */
public record PropertyPredicate(String key, Relation relation, Expr operand)
    implements IndexPredicate {
  @Override
  public @Nullable Condition given(@Nullable Object value) {
    return IndexConditions.ifScalar(key, relation, value);
  }

  @Override
  public String toString() {
    return key + "." + relation + "(" + operand + ")";
  }
}
