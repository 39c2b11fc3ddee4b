package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.function.NumberKernel;
import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.plan.expr.FunctionCall;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a {@link FunctionCall}. In a batch the function's kernel, if it has one, takes the rows
 * that it can. A function with side effects, such as a warning on division by zero, is still pure
 * here if it has a kernel, because it declines any batch that the kernel cannot finish.
 */
final class CallEvaluator implements Evaluator {
  /** The most that a batch's results may hold, since they are not charged to the budget yet. */
  private static final int MAX_BATCH_BYTES = 1 << 20;

  private final Execution execution;
  private final ScalarFunction function;
  private final boolean acceptsRefs;
  private final @Nullable NumberKernel kernel;
  private final Operands operands;
  private final @Nullable Object[] arguments;

  CallEvaluator(FunctionCall node, Scope scope) {
    execution = scope.execution();
    function = node.function();
    acceptsRefs = function.acceptsRefs();
    operands = new Operands(node.operands(), scope);
    arguments = new Object[operands.size()];
    kernel = operands.size() == 2 ? function.kernel() : null;
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = argument(operands.get(i).evaluate(cell, value, path));
    }
    return function.apply(arguments, execution);
  }

  @Override
  public boolean isPure() {
    return (kernel != null || function.isDeterministic()) && operands.arePure();
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    Column[] columns = operands.evaluateBatch(rows);
    long bytes = 0;
    int size = rows.size();
    for (int row = runKernel(columns, 0, size, out);
        row < size;
        row = runKernel(columns, row + 1, size, out)) {
      if (!function.isDeterministic()) {
        throw new BatchDeclinedException();
      }
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = argument(columns[i].get(row));
      }
      Object result = function.apply(arguments, execution);
      out.set(row, result);
      bytes += result instanceof Boolean ? 0 : HeapSize.beyondFixed(result);
      if (bytes > MAX_BATCH_BYTES) {
        throw new BatchDeclinedException();
      }
    }
  }

  /** Returns the first row, from {@code from} on, that is left for the function itself. */
  private int runKernel(Column[] columns, int from, int to, Column out) {
    return kernel == null ? from : kernel.apply(columns[0], columns[1], from, to, out);
  }

  private @Nullable Object argument(@Nullable Object result) {
    return acceptsRefs ? result : execution.object(result);
  }
}
