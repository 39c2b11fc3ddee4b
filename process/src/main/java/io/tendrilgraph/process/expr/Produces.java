package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Scope;
import java.util.List;

/** Holds when an expression gives a result, even null. */
public record Produces(Expr expr) implements Condition {
  @Override
  public RowTest compile(Scope scope) {
    Expr.Evaluator evaluator = expr.compile(scope);
    return (cell, value, trail) -> evaluator.evaluate(cell, value, trail) != Expr.NOTHING;
  }

  @Override
  public List<Expr> parts() {
    return List.of(expr);
  }

  @Override
  public String toString() {
    return "produces(" + expr + ")";
  }
}
