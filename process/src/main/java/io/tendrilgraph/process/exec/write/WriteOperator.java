package io.tendrilgraph.process.exec.write;

import io.tendrilgraph.process.error.ErrorCode;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.WholeStreamOperator;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.PathNode;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers its input, computes every row's values, and only then writes, row by row. */
abstract class WriteOperator extends WholeStreamOperator {
  private final Evaluator[] evaluators;

  WriteOperator(Operator input, Scope scope, List<Expr> exprs) {
    super(input, scope.execution());
    evaluators = scope.compileAll(exprs);
  }

  /** Called before the first write, if there are rows. */
  void prepare() {}

  /** Writes for one copy of a row, and adds what comes of it to {@code out}. */
  abstract void write(long cell, @Nullable PathNode path, @Nullable Object[] values, Batch out);

  @Override
  protected final Batch act(Batch all) {
    if (all.isEmpty()) {
      return all;
    }
    long bytes = all.bytes();
    @Nullable Object[][] values = new Object[all.size()][evaluators.length];
    for (int row = 0; row < all.size(); row++) {
      for (int i = 0; i < evaluators.length; i++) {
        values[row][i] =
            execution.object(evaluators[i].evaluate(all.cell(row), all.value(row), all.path(row)));
        bytes += HeapSize.of(values[row][i]);
      }
      reservation.set(bytes);
    }
    prepare();
    Batch out = new Batch();
    for (int row = 0; row < all.size(); row++) {
      for (long copy = 0; copy < all.bulk(row); copy++) {
        execution.poll();
        try {
          write(all.cell(row), all.path(row), values[row], out);
        } catch (IllegalArgumentException refused) {
          throw new QueryException(
              ErrorCode.INVALID_QUERY, "Cannot write: " + refused.getMessage(), refused);
        }
        reservation.set(bytes + out.bytes());
      }
    }
    return out;
  }

  /** Keys and values in turn, as the Structure API takes them, after any that lead. */
  static @Nullable Object[] keyValues(
      List<String> keys, @Nullable Object[] values, Object... leading) {
    @Nullable Object[] pairs = Arrays.copyOf(leading, leading.length + 2 * keys.size());
    for (int i = 0; i < values.length; i++) {
      pairs[leading.length + 2 * i] = keys.get(i);
      pairs[leading.length + 2 * i + 1] = values[i];
    }
    return pairs;
  }
}
