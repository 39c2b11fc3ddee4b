package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/**
 * An operator that makes any number of rows from each input row. It never pulls more input while it
 * has output to return.
 */
public abstract class ExpandingOperator implements Operator {
  protected final RowReader input;
  protected final Execution execution;
  private final BatchSize batchSize;
  private final Batch out = new Batch();
  private boolean midRow;
  private boolean keepsPaths = true;

  protected ExpandingOperator(Operator input, Execution execution, Demand demand) {
    this.input = new RowReader(input);
    this.execution = execution;
    batchSize = new BatchSize(demand);
  }

  /** Says that nobody reads the paths of the rows that come out. */
  public final void withoutPaths() {
    keepsPaths = false;
  }

  /** Adds a copy of the input row whose current value is an expression's result. */
  protected final void addMoved(Batch out, @Nullable Object result) {
    if (keepsPaths) {
      execution.addMoved(out, result, input.bulk(), input.path());
    } else {
      long cell = execution.cellOf(result);
      out.add(cell, cell == Cells.VALUE ? result : null, input.bulk(), forSack(input.path()));
    }
  }

  /** As {@link #addMoved(Batch, Object)} for one of {@code rows}, unless its result is absent. */
  protected final void addMoved(Batch out, Batch rows, int row, Column results) {
    if (results.type(row) == Column.ABSENT) {
      return;
    }
    if (keepsPaths) {
      execution.addMoved(out, results, row, rows.bulk(row), rows.path(row));
    } else {
      execution.addResult(out, results, row, rows.bulk(row), forSack(rows.path(row)));
    }
  }

  /** A path that nobody reads is still handed on if it holds a sack. */
  private static @Nullable PathNode forSack(@Nullable PathNode path) {
    return PathNode.hasSack(path) ? path : null;
  }

  /** How many more rows the output takes before it is handed on. */
  final int room(Batch out) {
    return batchSize.room(out);
  }

  /** Called once for each input row, before {@link #expand}. */
  protected void begin() {}

  /**
   * Adds some more of the input row's results, perhaps none.
   *
   * @return whether more may follow
   */
  protected abstract boolean expand(Batch out);

  @Override
  public final @Nullable Batch next() {
    out.clear();
    execution.poll();
    while (true) {
      if (!midRow) {
        if (!input.hasRowInHand() && !out.isEmpty()) {
          return out;
        }
        if (!input.advance()) {
          return null;
        }
        begin();
      }
      midRow = expand(out);
      if (batchSize.isReachedBy(out)) {
        return out;
      }
    }
  }

  @Override
  public void reset() {
    midRow = false;
    batchSize.reset();
    input.reset();
  }
}
