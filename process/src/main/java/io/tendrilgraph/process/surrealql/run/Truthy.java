package io.tendrilgraph.process.surrealql.run;

import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Condition;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.surrealql.value.Data;
import java.util.List;

/** Holds when an expression's result counts as true. */
public record Truthy(Expr expr) implements Condition {
  @Override
  public RowTest compile(Scope scope) {
    Expr.Evaluator evaluator = expr.compile(scope);
    return (cell, value, trail) -> Data.isTrue(evaluator.evaluate(cell, value, trail));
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
