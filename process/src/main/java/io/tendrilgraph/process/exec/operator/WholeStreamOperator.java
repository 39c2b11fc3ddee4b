package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.value.Cells;

/**
 * An operator that reads its whole input and then runs once, even on no rows. Rows whose element
 * has been deleted by then are left out.
 */
public abstract class WholeStreamOperator extends OneBatchOperator {
  protected final Execution execution;
  protected final MemoryBudget.Reservation reservation;
  private final Operator input;

  protected WholeStreamOperator(Operator input, Execution execution) {
    super(input);
    this.input = input;
    this.execution = execution;
    reservation = execution.budget().open();
  }

  /** Gives the whole output. */
  protected abstract Batch act(Batch all);

  @Override
  protected final Batch make() {
    Batch all = new Batch();
    for (Batch rows = input.next(); rows != null; rows = input.next()) {
      all.addAll(rows);
      reservation.set(all.bytes());
    }
    int kept = 0;
    for (int row = 0; row < all.size(); row++) {
      if (isThere(execution, all.cell(row))) {
        all.keep(row, kept++);
      }
    }
    all.truncate(kept);
    return act(all);
  }

  /** Whether a cell is a value or a live element. */
  protected static boolean isThere(Execution execution, long cell) {
    return cell == Cells.VALUE || execution.reader().isLive(Cells.kind(cell), Cells.ref(cell));
  }
}
