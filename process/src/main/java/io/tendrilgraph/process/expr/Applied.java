package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import java.util.List;

/**
 * An expression evaluated on another's result, as on a new row that has no past.
 *
 * @param passesNull whether a null target is the result, rather than given to {@code expr}
 */
public record Applied(Expr target, Expr expr, boolean passesNull) implements Expr {
  /** {@code expr} on the result of {@code target}, null included. */
  public static Expr of(Expr target, Expr expr) {
    return expr == Current.INSTANCE ? target : new Applied(target, expr, false);
  }

  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator first = target.compile(scope);
    Evaluator second = expr.compile(scope);
    return (cell, value, trail) -> {
      Object found = first.evaluate(cell, value, trail);
      if (found == NOTHING || (found == null && passesNull)) {
        return found;
      }
      long newCell = execution.cellOf(found);
      Object newValue = newCell == Cells.VALUE ? found : null;
      return second.evaluate(newCell, newValue, execution.moved(null, newCell, newValue));
    };
  }

  @Override
  public List<Expr> parts() {
    return List.of(target, expr);
  }

  @Override
  public String toString() {
    return target + "." + expr;
  }
}
