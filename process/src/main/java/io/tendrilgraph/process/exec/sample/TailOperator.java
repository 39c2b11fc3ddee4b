package io.tendrilgraph.process.exec.sample;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.Tail;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Tail}. It holds about twice as many rows as it gives, at most. */
final class TailOperator implements Operator {
  private final long count;
  private final Operator input;
  private final MemoryBudget.Reservation reservation;
  private final Batch last = new Batch();

  TailOperator(Tail stage, Operator input, Scope scope, Demand demand) {
    count = stage.count();
    this.input = input;
    reservation = scope.execution().budget().open();
  }

  @Override
  public @Nullable Batch next() {
    last.clear();
    for (Batch rows = input.next(); rows != null; rows = input.next()) {
      for (int row = (int) Math.max(0, rows.size() - count); row < rows.size(); row++) {
        last.add(rows, row);
      }
      if (last.size() / 2 > count) {
        trim();
      }
      reservation.set(last.bytes());
    }
    trim();
    return last.orNull();
  }

  private void trim() {
    int first = last.size();
    for (long room = count; room > 0 && first > 0; room -= last.bulk(first)) {
      first--;
      last.setBulk(first, Math.min(last.bulk(first), room));
    }
    for (int row = first; row < last.size(); row++) {
      last.keep(row, row - first);
    }
    last.truncate(last.size() - first);
  }

  @Override
  public void reset() {
    input.reset();
  }
}
