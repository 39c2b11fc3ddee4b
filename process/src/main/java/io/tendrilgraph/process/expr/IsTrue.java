package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Scope;
import java.util.List;

/** Holds when an expression gives the Boolean true. */
public record IsTrue(Expr expr) implements Condition {
  @Override
  public RowTest compile(Scope scope) {
    Expr.Evaluator evaluator = expr.compile(scope);
    return (cell, value, trail) ->
        evaluator.evaluate(cell, value, trail) instanceof Boolean truth && truth;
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
