package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.BatchSize;
import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.RowReader;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import org.jspecify.annotations.Nullable;

/**
 * An operator that makes any number of rows from each of its input's, a run at a time. It never
 * pulls more input while it has output to give.
 */
public abstract class ExpandingOperator implements Operator {
  protected final RowReader input;
  protected final Execution execution;
  private final BatchSize batchSize;
  private final Rows out = new Rows();
  private boolean midRow;
  private boolean keepsTrails = true;

  protected ExpandingOperator(Operator input, Execution execution, Demand demand) {
    this.input = new RowReader(input);
    this.execution = execution;
    batchSize = new BatchSize(demand);
  }

  @Override
  public final void withoutTrails() {
    keepsTrails = false;
  }

  /** Adds the current row, moved to an expression's result. */
  protected final void addMoved(Rows out, @Nullable Object result) {
    if (keepsTrails) {
      execution.addMoved(out, result, input.bulk(), input.trail());
    } else {
      long cell = execution.cellOf(result);
      out.add(cell, cell == Cells.VALUE ? result : null, input.bulk(), null);
    }
  }

  /** Takes up the input's current row. */
  protected void begin() {}

  /**
   * Adds the next run of the current row's results, perhaps none.
   *
   * @return whether more may follow
   */
  protected abstract boolean expand(Rows out);

  @Override
  public final @Nullable Rows next() {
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
