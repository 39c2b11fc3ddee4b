package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/** Reads an operator's output row by row. */
public final class RowReader {
  private static final Batch NO_ROWS = new Batch();

  private final Operator input;
  private Batch rows = NO_ROWS;
  private int row = -1;

  public RowReader(Operator input) {
    this.input = input;
  }

  /** Whether the current batch has another row, so that {@link #advance} need not pull. */
  public boolean hasRowInHand() {
    return row + 1 < rows.size();
  }

  public boolean hasValueInHand() {
    return hasRowInHand() && rows.cell(row + 1) == Cells.VALUE;
  }

  public boolean advance() {
    if (++row < rows.size()) {
      return true;
    }
    rows = NO_ROWS;
    row = -1;
    Batch pulled = input.next();
    if (pulled == null) {
      return false;
    }
    rows = pulled;
    row = 0;
    return true;
  }

  /** Moves on by some rows of the current batch. */
  public void skip(int count) {
    row += count;
  }

  public Batch rows() {
    return rows;
  }

  public int row() {
    return row;
  }

  public long cell() {
    return rows.cell(row);
  }

  public @Nullable Object value() {
    return rows.value(row);
  }

  public long bulk() {
    return rows.bulk(row);
  }

  public @Nullable PathNode path() {
    return rows.path(row);
  }

  /** Drops the current batch, and resets the input. */
  public void reset() {
    rows = NO_ROWS;
    row = -1;
    input.reset();
  }
}
