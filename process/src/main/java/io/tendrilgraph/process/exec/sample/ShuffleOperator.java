package io.tendrilgraph.process.exec.sample;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.RowTable;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.Shuffle;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Shuffle}, with the draws that {@code Collections.shuffle} makes. */
final class ShuffleOperator implements Operator {
  private final Shuffle stage;
  private final Operator input;
  private final Execution execution;
  private final RowTable table;
  private final MemoryBudget.Reservation reservation;
  private final Batch out = new Batch();

  ShuffleOperator(Shuffle stage, Operator input, Scope scope, Demand demand) {
    this.stage = stage;
    this.input = input;
    execution = scope.execution();
    table = execution.newRowTable(Demand.EXACT);
    reservation = execution.budget().open();
  }

  @Override
  public @Nullable Batch next() {
    table.clear();
    for (Batch rows = input.next(); rows != null; rows = input.next()) {
      for (int row = 0; row < rows.size(); row++) {
        table.merge(rows, row);
      }
      reservation.set(2 * table.bytes());
    }
    int[] order = new int[table.size()];
    Arrays.setAll(order, row -> row);
    Random random = execution.random(stage.seed());
    for (int left = order.length; left > 1; left--) {
      IntArrays.swap(order, left - 1, random.nextInt(left));
    }
    out.clear();
    for (int row : order) {
      out.add(table.rows(), row);
    }
    return out.orNull();
  }

  @Override
  public void reset() {
    input.reset();
  }
}
