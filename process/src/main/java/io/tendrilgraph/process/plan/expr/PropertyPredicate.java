package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.function.RelationFunction;
import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.IndexPredicate;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.ValueTest;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * That a property stands in a relation to an operand.
 *
 * @param comparison the language's function that decides the relation
 */
public record PropertyPredicate(
    String key, Relation relation, Expr operand, ScalarFunction comparison)
    implements IndexPredicate {
  /** By the standard rules of comparison. */
  public PropertyPredicate(String key, Relation relation, Expr operand) {
    this(key, relation, operand, new RelationFunction(relation));
  }

  @Override
  public @Nullable Condition given(@Nullable Object value) {
    ValueTest test = comparison.candidateTest(relation, value);
    return test == null ? null : new HasProperty(key, test);
  }

  @Override
  public @Nullable Condition example() {
    return given(
        operand instanceof Constant known
            ? known.constant()
            : relation == Relation.IS_IN ? List.of("") : "");
  }

  @Override
  public String toString() {
    return key + "." + relation + "(" + operand + ")";
  }
}
