package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Holds when an expression gives a result that passes a test. */
public record Passes(Expr expr, ValueTest test) implements Condition {
  @Override
  public RowTest compile(Scope scope) {
    Execution execution = scope.execution();
    Expr.Evaluator evaluator = expr.compile(scope);
    Predicate<@Nullable Object> predicate = test.compile();
    return (cell, value, trail) -> {
      Object result = evaluator.evaluate(cell, value, trail);
      return result != Expr.NOTHING && predicate.test(execution.object(result));
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(expr);
  }

  @Override
  public String toString() {
    return expr + "." + test;
  }
}
