package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.value.Narrowing;
import io.tendrilgraph.process.value.Relation;
import org.jspecify.annotations.Nullable;

/** That a property stands in a relation to an operand. Only a scalar operand narrows the search. */
public record PropertyClue(String key, Relation relation, Expr operand) implements Seek.Clue {
  @Override
  public @Nullable Condition given(@Nullable Object value) {
    return Narrowing.ifScalar(key, relation, value);
  }

  @Override
  public String toString() {
    return key + "." + relation + "(" + operand + ")";
  }
}
