package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;

/**
 * An operator that takes its whole input before it acts, and acts once, even on no rows. Rows whose
 * element has been deleted by then are left out.
 */
public abstract class WholeStreamOperator extends OneBatchOperator {
  protected final Execution execution;
  protected final MemoryBudget.Holding holding;
  private final Operator input;

  protected WholeStreamOperator(Operator input, Execution execution) {
    super(input);
    this.input = input;
    this.execution = execution;
    holding = execution.budget().open();
  }

  /** Gives the whole output. */
  protected abstract Rows act(Rows all);

  @Override
  protected final Rows make() {
    Rows all = new Rows();
    for (Rows rows = input.next(); rows != null; rows = input.next()) {
      all.addAll(rows);
      holding.set(all.bytes());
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
  static boolean isThere(Execution execution, long cell) {
    return cell == Cells.VALUE || execution.reader().isLive(Cells.kind(cell), Cells.ref(cell));
  }
}
