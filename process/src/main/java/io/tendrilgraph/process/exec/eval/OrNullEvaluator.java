package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.OrNull;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/** Evaluates an {@link OrNull}. */
final class OrNullEvaluator implements Evaluator {
  private final Evaluator operand;

  OrNullEvaluator(OrNull node, Scope scope) {
    operand = scope.compile(node.expr());
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    Object result = operand.evaluate(cell, value, path);
    return result == Expr.NOTHING ? null : result;
  }

  @Override
  public boolean isPure() {
    return operand.isPure();
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    operand.evaluateBatch(rows, out);
    for (int row = 0; row < rows.size(); row++) {
      if (out.type(row) == Column.ABSENT) {
        out.setObject(row, null);
      }
    }
  }
}
