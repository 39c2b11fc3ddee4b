package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.error.QueryLimitException;
import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.RefSet;
import io.tendrilgraph.process.exec.operator.Feed;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.jspecify.annotations.Nullable;

/** The elements that a plan gives, found within limits on work and memory. */
final class ElementSet {
  private final RefSet members;
  private final Refs list = new Refs();
  private long workLeft;

  private ElementSet(long refLimit, long work) {
    members = new RefSet(refLimit);
    workLeft = work;
  }

  /**
   * Runs a plan that gives stored elements of one kind. Returns null if its stages make more rows
   * than {@code work}, or if the reservation cannot grow to hold the set.
   */
  static @Nullable ElementSet find(
      Plan plan, long work, Scope scope, MemoryBudget.SpareReservation reservation) {
    // The operators are dropped at the end, and what they have charged must go with them.
    Scope own = new Scope(scope.execution().withOwnBudget());
    GraphReader reader = own.execution().reader();
    ElementSet set =
        new ElementSet(
            Math.max(reader.refLimit(ElementKind.VERTEX), reader.refLimit(ElementKind.EDGE)), work);
    Feed feed = new Feed();
    Batch start = new Batch();
    start.add(Cells.VALUE, null, 1, null);
    feed.offer(start);
    Operator operator = feed;
    for (Stage stage : plan.stages()) {
      operator = set.new Meter(own.open(stage, operator, Demand.SET));
    }
    try {
      if (set.addAll(operator, reservation)) {
        return set;
      }
    } catch (QueryLimitException tooLarge) {
      // The plan as it was written may need less memory.
    }
    reservation.release();
    return null;
  }

  private boolean addAll(Operator found, MemoryBudget.SpareReservation reservation) {
    for (Batch rows = found.next(); rows != null; rows = found.next()) {
      for (int row = 0; row < rows.size(); row++) {
        long ref = Cells.ref(rows.cell(row));
        if (members.add(ref)) {
          list.add(ref);
        }
      }
      if (!reservation.trySet(members.bytes() + (long) Long.BYTES * list.array().length)) {
        return false;
      }
    }
    return workLeft >= 0;
  }

  boolean contains(long ref) {
    return members.contains(ref);
  }

  Refs sorted() {
    LongArrays.unstableSort(list.array(), 0, list.size());
    return list;
  }

  /** Counts a stage's rows, and ends its stream when the work has run out. */
  private final class Meter implements Operator {
    private final Operator input;

    Meter(Operator input) {
      this.input = input;
    }

    @Override
    public @Nullable Batch next() {
      Batch rows = workLeft < 0 ? null : input.next();
      workLeft -= rows == null ? 0 : rows.size();
      return rows;
    }

    @Override
    public void reset() {
      input.reset();
    }
  }
}
