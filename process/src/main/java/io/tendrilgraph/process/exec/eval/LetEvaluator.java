package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.Let;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link Let}. */
final class LetEvaluator implements Evaluator {
  private final Execution execution;
  private final Slot slot;
  private final Evaluator bound;
  private final Evaluator body;
  private @Nullable Batch withSlot;

  LetEvaluator(Let node, Scope scope) {
    execution = scope.execution();
    slot = node.slot();
    bound = scope.compile(node.bound());
    body = scope.compile(node.body());
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    return body.evaluate(
        cell, value, execution.bind(slot, path, bound.evaluate(cell, value, path)));
  }

  @Override
  public boolean isPure() {
    return bound.isPure() && body.isPure();
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    if (withSlot == null) {
      withSlot = new Batch();
    }
    bound.evaluateBatch(rows, out);
    withSlot.clear();
    withSlot.addAll(rows);
    for (int row = 0; row < rows.size(); row++) {
      withSlot.setPath(row, execution.bind(slot, rows.path(row), out.get(row)));
    }
    body.evaluateBatch(withSlot, out);
  }
}
