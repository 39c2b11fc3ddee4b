package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Compose;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link Compose}. */
final class ComposeEvaluator implements Evaluator {
  private final Execution execution;
  private final Evaluator target;
  private final Evaluator body;
  private final boolean passesNull;
  private final Column results = new Column();
  private @Nullable Batch targets;

  ComposeEvaluator(Compose node, Scope scope) {
    execution = scope.execution();
    target = scope.compile(node.target());
    body = scope.compile(node.expr());
    passesNull = node.passesNull();
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    Object found = target.evaluate(cell, value, path);
    if (found == Expr.NOTHING || (found == null && passesNull)) {
      return found;
    }
    long newCell = execution.cellOf(found);
    Object newValue = newCell == Cells.VALUE ? found : null;
    return body.evaluate(newCell, newValue, execution.moved(null, newCell, newValue));
  }

  @Override
  public boolean isPure() {
    return target.isPure() && body.isPure();
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    target.evaluateBatch(rows, out);
    // A property can be read straight from a column of elements, with no rows made of them.
    if (body instanceof ByKeyEvaluator byKey && byKey.readInPlace(out, rows.size())) {
      return;
    }
    if (targets == null) {
      targets = new Batch();
    }
    targets.clear();
    for (int row = 0; row < rows.size(); row++) {
      if (goesToBody(out, row)) {
        execution.addMoved(targets, out, row, 1, null);
      }
    }
    results.reserve(targets.size());
    body.evaluateBatch(targets, results);
    for (int row = 0, next = 0; row < rows.size(); row++) {
      if (goesToBody(out, row)) {
        out.copy(row, results, next++);
      }
    }
  }

  private boolean goesToBody(Column found, int row) {
    return found.type(row) == Column.OBJECT
        ? !passesNull || found.objectAt(row) != null
        : found.type(row) != Column.ABSENT;
  }
}
