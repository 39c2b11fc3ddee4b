package io.tendrilgraph.process.typeql.value;

import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.language.Position;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Holds when two expressions' results pass a comparison. */
public record Compared(Expr left, Comparison comparison, Expr right, Position at)
    implements Condition {
  @Override
  public RowTest compile(Scope scope) {
    Expr.Evaluator first = left.compile(scope);
    Expr.Evaluator second = right.compile(scope);
    BiPredicate<@Nullable Object, @Nullable Object> test =
        comparison.compile(scope.execution(), at);
    return (cell, value, trail) ->
        test.test(first.evaluate(cell, value, trail), second.evaluate(cell, value, trail));
  }

  @Override
  public List<Expr> parts() {
    return List.of(left, right);
  }

  @Override
  public String toString() {
    return left + " " + comparison + " " + right;
  }
}
