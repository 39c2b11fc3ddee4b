package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Scope;
import java.util.List;

/** The first result that is there and is not null; otherwise nothing. */
public record FirstNotNull(List<Expr> exprs) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Evaluator[] evaluators = Expr.compileAll(exprs, scope);
    return (cell, value, trail) -> {
      for (Evaluator evaluator : evaluators) {
        Object result = evaluator.evaluate(cell, value, trail);
        if (result != null && result != NOTHING) {
          return result;
        }
      }
      return NOTHING;
    };
  }

  @Override
  public List<Expr> parts() {
    return exprs;
  }

  @Override
  public String toString() {
    return "firstNotNull" + exprs;
  }
}
