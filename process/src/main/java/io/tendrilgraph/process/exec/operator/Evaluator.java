package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/** A running expression. */
@FunctionalInterface
public interface Evaluator {
  /** A value, an {@link ElementRef}, or {@link Expr#NOTHING}. */
  @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path);

  /**
   * Whether {@link #evaluateAll} is the quicker way, and may run ahead of need. A tight loop over
   * scattered values waits for many reads of memory at once.
   */
  default boolean gainsByBatch() {
    return false;
  }

  /** Evaluates for each row of a batch. */
  default void evaluateAll(Batch rows, @Nullable Object[] results) {
    for (int row = 0; row < rows.size(); row++) {
      results[row] = evaluate(rows.cell(row), rows.value(row), rows.path(row));
    }
  }
}
