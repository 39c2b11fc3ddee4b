package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Scope;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Holds when an expression's result counts as true in some language. */
public record Truthy(Expr expr, Rule rule) implements Condition {
  /** A test of a result, which may be an element's ref. */
  public interface Rule extends Serializable {
    boolean holds(@Nullable Object result);
  }

  @Override
  public RowTest compile(Scope scope) {
    Expr.Evaluator evaluator = expr.compile(scope);
    return (cell, value, trail) -> rule.holds(evaluator.evaluate(cell, value, trail));
  }

  @Override
  public List<Expr> parts() {
    return List.of(expr);
  }

  @Override
  public String toString() {
    return expr.toString();
  }
}
