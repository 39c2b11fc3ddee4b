package io.tendrilgraph.process.exec.aggregate;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.RowTable;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.stage.MergeRows;
import org.jspecify.annotations.Nullable;

/** Runs a {@link MergeRows} on a hash table. */
final class MergeRowsOperator implements Operator {
  /** The window when no consumer could tell it from another. */
  private static final int FREE_WINDOW = 1 << 18;

  private final Operator source;
  private final RowReader input;
  private final int window;
  private final boolean losesRows;
  private final RowTable table;
  private final MemoryBudget.Reservation reservation;

  MergeRowsOperator(MergeRows merge, Operator source, Scope scope, Demand demand) {
    this.source = source;
    losesRows = scope.execution().mergesShow();
    table = scope.execution().newRowTable(demand);
    input = new RowReader(source);
    boolean windowShows = demand.ordered() || scope.execution().tracking() != Tracking.NOTHING;
    window = windowShows ? merge.window() : Math.max(merge.window(), FREE_WINDOW);
    reservation = scope.execution().budget().open();
  }

  @Override
  public @Nullable Batch next() {
    table.clear();
    while (table.size() < window && input.advance()) {
      Batch rows = input.rows();
      if (input.row() == 0 && rows.size() > 1 && table.size() + rows.size() <= window) {
        table.mergeAll(rows);
        input.skip(rows.size() - 1);
      } else {
        table.merge(rows, input.row());
      }
      if (!input.hasRowInHand()) {
        reservation.set(table.bytes());
      }
    }
    return table.rows().orNull();
  }

  @Override
  public long count() {
    return losesRows ? Operator.super.count() : source.count();
  }

  @Override
  public void reset() {
    input.reset();
  }
}
