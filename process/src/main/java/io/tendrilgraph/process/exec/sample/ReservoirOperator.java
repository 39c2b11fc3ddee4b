package io.tendrilgraph.process.exec.sample;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.RowTable;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.plan.Demand;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Sample} that has no weights and no seed. It holds only the sample, and draws how
 * many copies to pass over before the next is taken (Li's Algorithm L).
 */
final class ReservoirOperator implements Operator {
  private final int count;
  private final Operator input;
  private final Execution execution;
  private final MemoryBudget.Reservation reservation;

  /** A row for each copy. */
  private final Batch reservoir = new Batch();

  private final RowTable merged;

  /** The chance that the next copy is taken, once the reservoir is full. */
  private double threshold;

  private long toSkip;
  private boolean overflowed;

  ReservoirOperator(int count, Operator input, Execution execution) {
    this.count = count;
    this.input = input;
    this.execution = execution;
    reservation = execution.budget().open();
    merged = execution.newRowTable(Demand.EXACT);
  }

  @Override
  public @Nullable Batch next() {
    reservoir.clear();
    overflowed = false;
    for (Batch rows = input.next(); rows != null; rows = input.next()) {
      Random random = execution.random(null);
      for (int row = 0; row < rows.size() && count > 0; row++) {
        offer(rows, row, random);
      }
    }
    merged.clear();
    Random random = execution.random(null);
    for (int row = 0; row < reservoir.size(); row++) {
      // The rows that were there from the start are still in their order.
      int drawn = overflowed ? random.nextInt(row, reservoir.size()) : row;
      merged.merge(reservoir, drawn);
      reservoir.keep(row, drawn);
    }
    return merged.rows().orNull();
  }

  private void offer(Batch rows, int row, Random random) {
    long copies = rows.bulk(row);
    for (; copies > 0 && reservoir.size() < count; copies--) {
      reservoir.add(rows.cell(row), rows.value(row), 1, rows.path(row));
      reservation.set(2 * reservoir.bytes());
    }
    if (copies > 0 && !overflowed) {
      overflowed = true;
      threshold = 1;
      drawSkip(random);
    }
    while (copies > 0 && copies > toSkip) {
      copies -= toSkip + 1;
      reservoir.set(random.nextInt(count), rows.cell(row), rows.value(row), 1, rows.path(row));
      drawSkip(random);
    }
    toSkip -= copies;
  }

  private void drawSkip(Random random) {
    threshold *= Math.pow(1 - random.nextDouble(), 1.0 / count);
    toSkip = (long) (Math.log(1 - random.nextDouble()) / Math.log1p(-threshold));
  }

  @Override
  public void reset() {
    input.reset();
  }
}
