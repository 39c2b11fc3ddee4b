package io.tendrilgraph.process.exec.effect;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.RowTable;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.effect.Collect;
import io.tendrilgraph.process.value.Bulks;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Collect}. */
final class CollectOperator implements Operator {
  private final Operator input;
  private final Collecting collecting;
  private final RowTable table;
  private final boolean mergesLoseRows;
  private final @Nullable FirstPaths firstPaths;
  private final MemoryBudget.Reservation reservation;

  CollectOperator(Collect stage, Operator input, Scope scope, Demand demand) {
    this.input = input;
    Execution execution = scope.execution();
    collecting = Collecting.of(stage, scope.forEachRow());
    table = execution.newRowTable(Demand.EXACT);
    firstPaths =
        stage.pathsPerElement() == Collect.ALL_PATHS || execution.traverserRules() != null
            ? null
            : new FirstPaths(stage.pathsPerElement(), table.rows());
    reservation = execution.budget().open();
    mergesLoseRows = execution.mergesShow();
  }

  @Override
  public @Nullable Batch next() {
    Batch rows = input.next();
    if (rows == null) {
      return null;
    }
    table.clear();
    if (firstPaths != null) {
      firstPaths.clear();
    }
    boolean afterMerging = collecting.takesMergedRows() && !mergesLoseRows;
    collecting.begin();
    for (; rows != null; rows = input.next()) {
      if (!afterMerging) {
        collecting.add(rows);
      }
      hold(rows);
    }
    collecting.end(afterMerging ? table.rows() : null);
    return table.rows();
  }

  private void hold(Batch rows) {
    for (int row = 0; row < rows.size(); row++) {
      if (firstPaths == null) {
        table.merge(rows, row);
      } else {
        firstPaths.add(rows, row);
      }
    }
    reservation.set(table.bytes());
  }

  /** Holds no rows. */
  @Override
  public long count() {
    if (mergesLoseRows) {
      return Operator.super.count();
    }
    long count = 0;
    // Like the stock step, it asks its input again once it has given all that it had.
    for (Batch rows = input.next(); rows != null; rows = input.next()) {
      collecting.begin();
      for (; rows != null; rows = input.next()) {
        collecting.add(rows);
        count = Bulks.add(count, rows.totalBulk());
      }
      collecting.end(null);
    }
    return count;
  }

  @Override
  public void reset() {
    input.reset();
  }
}
