package io.tendrilgraph.process.exec.effect;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.effect.RequiredResult;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link RequiredResult}. */
final class RequiredResultEvaluator implements Evaluator {
  private final RequiredResult node;
  private final Execution execution;
  private final Evaluator operand;

  RequiredResultEvaluator(RequiredResult node, Scope scope) {
    this.node = node;
    execution = scope.execution();
    operand = scope.compile(node.expr());
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    Object result = operand.evaluate(cell, value, path);
    if (result == Expr.NOTHING) {
      throw missing(cell, value);
    }
    return result;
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
        throw missing(rows.cell(row), rows.value(row));
      }
    }
  }

  /** Clients match on TinkerPop's wording. */
  private IllegalArgumentException missing(long cell, @Nullable Object value) {
    return new IllegalArgumentException(
        "The provided "
            + (node.subject() == RequiredResult.Subject.START ? "start" : "traverser")
            + " does not map to a value: "
            + execution.object(cell, value)
            + "->"
            + node.expr());
  }
}
