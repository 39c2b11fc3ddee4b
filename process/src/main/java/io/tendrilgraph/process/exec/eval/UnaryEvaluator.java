package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.value.PathNode;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Evaluates an expression that is a pure function of one operand. */
public final class UnaryEvaluator implements Evaluator {
  private final Evaluator operand;
  private final UnaryOperator<@Nullable Object> function;

  public UnaryEvaluator(Evaluator operand, UnaryOperator<@Nullable Object> function) {
    this.operand = operand;
    this.function = function;
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    return function.apply(operand.evaluate(cell, value, path));
  }

  @Override
  public boolean isPure() {
    return operand.isPure();
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    operand.evaluateBatch(rows, out);
    for (int row = 0; row < rows.size(); row++) {
      out.set(row, function.apply(out.get(row)));
    }
  }
}
