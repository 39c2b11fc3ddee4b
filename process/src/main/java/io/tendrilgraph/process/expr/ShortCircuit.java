package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Scope;
import java.util.List;

/**
 * The left result if it {@code decides}, and only otherwise the right one.
 *
 * @param name the operator, for showing
 */
public record ShortCircuit(Expr left, Truthy.Rule decides, Expr right, String name)
    implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Evaluator first = left.compile(scope);
    Evaluator second = right.compile(scope);
    return (cell, value, trail) -> {
      Object result = first.evaluate(cell, value, trail);
      return decides.holds(result) ? result : second.evaluate(cell, value, trail);
    };
  }

  /** An expression's result, with null in place of nothing. */
  public static Expr orNull(Expr expr) {
    return new ShortCircuit(expr, result -> result != NOTHING, new Constant(null), "else");
  }

  @Override
  public List<Expr> parts() {
    return List.of(left, right);
  }

  @Override
  public String toString() {
    return "(" + left + " " + name + " " + right + ")";
  }
}
