package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/**
 * The first row of a plan that begins by moving, as {@code select('a').out().count()} does. The
 * rest reads no path, and is evaluated on the new place, where it can be remembered by element.
 */
final class MovedStartEvaluator implements Evaluator {
  private final Evaluator start;
  private final Evaluator rest;

  /** The whole plan, for a row that has nowhere to move to: a count is then still made. */
  private final Evaluator whole;

  private final Execution execution;
  private @Nullable Batch moved;
  private final Column results = new Column();

  MovedStartEvaluator(Evaluator start, Evaluator rest, Evaluator whole, Execution execution) {
    this.start = start;
    this.rest = rest;
    this.whole = whole;
    this.execution = execution;
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    Object found = start.evaluate(cell, value, path);
    if (found == Expr.NOTHING) {
      return whole.evaluate(cell, value, path);
    }
    long newCell = execution.cellOf(found);
    Object newValue = newCell == Cells.VALUE ? found : null;
    return rest.evaluate(newCell, newValue, execution.moved(null, newCell, newValue));
  }

  @Override
  public boolean isPure() {
    return whole.isPure() && start.isPure() && rest.isPure();
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    start.evaluateBatch(rows, out);
    if (moved == null) {
      moved = new Batch();
    }
    moved.clear();
    for (int row = 0; row < rows.size(); row++) {
      if (out.type(row) != Column.ABSENT) {
        execution.addMoved(moved, out, row, 1, null);
      }
    }
    results.reserve(moved.size());
    rest.evaluateBatch(moved, results);
    for (int row = 0, next = 0; row < rows.size(); row++) {
      if (out.type(row) == Column.ABSENT) {
        out.set(row, whole.evaluate(rows, row));
      } else {
        out.copy(row, results, next++);
      }
    }
  }
}
