package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.language.ErrorCode;
import io.tendrilgraph.process.language.QueryException;
import io.tendrilgraph.process.row.HeapSize;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers its input, computes every row's values, and only then writes, row by row. */
abstract class WriteOperator extends WholeStreamOperator {
  private final Expr.Evaluator[] evaluators;

  WriteOperator(Operator input, Scope scope, List<Expr> exprs) {
    super(input, scope.execution());
    evaluators = Expr.compileAll(exprs, scope);
  }

  /** Called before the first write, if there are rows. */
  void prepare() {}

  /** Writes for one copy of a row, and adds what comes of it to {@code out}. */
  abstract void write(long cell, @Nullable Trail trail, @Nullable Object[] values, Rows out);

  @Override
  protected final Rows act(Rows all) {
    if (all.isEmpty()) {
      return all;
    }
    long bytes = all.bytes();
    @Nullable Object[][] values = new Object[all.size()][evaluators.length];
    for (int row = 0; row < all.size(); row++) {
      for (int i = 0; i < evaluators.length; i++) {
        values[row][i] =
            execution.object(evaluators[i].evaluate(all.cell(row), all.value(row), all.trail(row)));
        bytes += HeapSize.of(values[row][i]);
      }
      holding.set(bytes);
    }
    prepare();
    Rows out = new Rows();
    for (int row = 0; row < all.size(); row++) {
      for (long copy = 0; copy < all.bulk(row); copy++) {
        execution.poll();
        try {
          write(all.cell(row), all.trail(row), values[row], out);
        } catch (IllegalArgumentException refused) {
          throw new QueryException(
              ErrorCode.INVALID_QUERY, "Cannot write: " + refused.getMessage(), refused);
        }
        holding.set(bytes + out.bytes());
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
