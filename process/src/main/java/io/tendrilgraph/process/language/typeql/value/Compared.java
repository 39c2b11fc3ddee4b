package io.tendrilgraph.process.language.typeql.value;

import io.tendrilgraph.process.exec.operator.CustomCondition;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.plan.Expr;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Holds when two expressions' results pass a comparison. */
public record Compared(Expr left, Comparison comparison, Expr right, Position at)
    implements CustomCondition {
  @Override
  public RowTest compile(Scope scope) {
    Evaluator first = scope.compile(left);
    Evaluator second = scope.compile(right);
    BiPredicate<@Nullable Object, @Nullable Object> test =
        comparison.compile(scope.execution(), at);
    return (cell, value, path) ->
        test.test(first.evaluate(cell, value, path), second.evaluate(cell, value, path));
  }

  @Override
  public String toString() {
    return left + " " + comparison + " " + right;
  }
}
