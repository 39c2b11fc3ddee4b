package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import org.jspecify.annotations.Nullable;

/**
 * An expression's results, for an operator that goes through a batch in order and may skip rows. A
 * pure expression is evaluated for many rows at once, and any other only for the rows asked for.
 * Either way, an error is raised when its row is asked for.
 */
public final class BatchResults {
  /**
   * The most rows whose results are held at once, since nothing has charged the budget for them.
   */
  private static final int WINDOW = 256;

  private final Evaluator evaluator;
  private final boolean readsAhead;
  private final Column column = new Column();
  private @Nullable Batch slice;

  // The rows of the window. Their results are in the column only if it is evaluated.
  private int start;
  private int end;
  private boolean evaluated;

  public BatchResults(Evaluator evaluator) {
    this(evaluator, /* mayReadAhead= */ true);
  }

  /** {@code mayReadAhead} is false if the graph can change from one row to the next. */
  public BatchResults(Evaluator evaluator, boolean mayReadAhead) {
    this.evaluator = evaluator;
    readsAhead = mayReadAhead && evaluator.isPure();
  }

  /** To be called before the first row of each batch. */
  public void startBatch() {
    end = 0;
  }

  /** As {@link #startBatch}, when few of the rows will be asked for. */
  public void startSparseBatch() {
    end = Integer.MAX_VALUE;
    evaluated = false;
  }

  public Column column() {
    return column;
  }

  /** Evaluates a row if need be, and returns the index of its result in {@link #column}. */
  public int indexOf(Batch rows, int row) {
    if (isInColumn(rows, row)) {
      return row - start;
    }
    column.reserve(1);
    column.set(0, evaluator.evaluate(rows, row));
    return 0;
  }

  /** A row's result, boxed. */
  public @Nullable Object get(Batch rows, int row) {
    return isInColumn(rows, row) ? column.get(row - start) : evaluator.evaluate(rows, row);
  }

  private boolean isInColumn(Batch rows, int row) {
    if (row >= end) {
      start = row;
      end = Math.min(rows.size(), row + WINDOW);
      evaluated = readsAhead && end - start > 1 && evaluateWindow(rows);
    }
    return evaluated;
  }

  private boolean evaluateWindow(Batch rows) {
    if (slice == null) {
      slice = new Batch();
    }
    return evaluator.tryEvaluateBatch(rows.slice(start, end, slice), column);
  }
}
