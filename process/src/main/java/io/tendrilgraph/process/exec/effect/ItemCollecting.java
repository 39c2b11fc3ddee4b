package io.tendrilgraph.process.exec.effect;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.RowTable;
import io.tendrilgraph.process.exec.operator.BatchResults;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.value.Cells;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Collector.Items}. The items wait until the end, so no row sees another's. */
final class ItemCollecting implements Collecting {
  private final Execution execution;
  private final Aggregation aggregation;

  /** Null for the rows' own elements and values. */
  private final @Nullable BatchResults results;

  private @Nullable Waiting waiting;

  private record Waiting(RowTable items, Batch one, MemoryBudget.Reservation reservation) {}

  ItemCollecting(String name, Expr item, Scope scope) {
    execution = scope.execution();
    aggregation = new Aggregation(name, execution);
    results = item == Current.INSTANCE ? null : new BatchResults(scope.compile(item));
  }

  @Override
  public boolean takesMergedRows() {
    return results == null;
  }

  @Override
  public void begin() {
    if (waiting != null) {
      waiting.items.clear();
    }
  }

  @Override
  public void add(Batch rows) {
    if (waiting == null) {
      waiting = new Waiting(new RowTable(null), new Batch(), execution.budget().open());
    }
    if (results != null) {
      results.startBatch();
    }
    for (int row = 0; row < rows.size(); row++) {
      Object item = results == null ? rows.value(row) : results.get(rows, row);
      long cell = results == null ? rows.cell(row) : execution.cellOf(item);
      if (item != Expr.NOTHING) {
        waiting.one.clear();
        waiting.one.add(cell, cell == Cells.VALUE ? item : null, rows.bulk(row), null);
        waiting.items.merge(waiting.one, 0);
      }
    }
    waiting.reservation.set(waiting.items.bytes());
  }

  @Override
  public void end(@Nullable Batch merged) {
    aggregation.addAll(merged != null ? merged : Objects.requireNonNull(waiting).items.rows());
  }
}
