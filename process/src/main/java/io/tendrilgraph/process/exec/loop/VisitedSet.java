package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.DistinctSource;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.SeenSet;
import io.tendrilgraph.process.plan.loop.WalkOptions;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.jspecify.annotations.Nullable;

/** The elements visited from a walk's current start vertex. */
final class VisitedSet {
  private static final int BYTES_PER_DEPTH = 24;

  private final WalkOptions.Once once;
  private final SeenSet seen;
  private final MemoryBudget.Reservation reservation;
  private @Nullable Long2IntOpenHashMap depths;

  private VisitedSet(WalkOptions.Once once, Execution execution) {
    this.once = once;
    seen = new SeenSet(execution);
    reservation = execution.budget().open();
  }

  static @Nullable VisitedSet of(@Nullable WalkOptions options, Execution execution) {
    return options == null || options.once() == WalkOptions.Once.NOTHING
        ? null
        : new VisitedSet(options.once(), execution);
  }

  /**
   * Returns whether the body will do the marking, and never make a row that would be turned away.
   */
  boolean leaveTo(Operator body) {
    if ((once == WalkOptions.Once.VERTICES || once == WalkOptions.Once.VERTICES_BUT_START)
        && body instanceof DistinctSource hop) {
      hop.skipSeen(seen);
      return true;
    }
    return false;
  }

  void begin(Batch starts, int row) {
    seen.clear();
    depths = once == WalkOptions.Once.DEPARTURES_UNLESS_NEARER ? new Long2IntOpenHashMap() : null;
    if (once == WalkOptions.Once.VERTICES) {
      isNew(starts, row);
    }
  }

  /** Marks a row's step, and returns whether it was the first of its kind. */
  boolean admits(Batch rows, int row) {
    return switch (once) {
      case VERTICES, VERTICES_BUT_START -> isNew(rows, row);
      case EDGES -> {
        long edge = Route.onTopOf(rows.path(row)).edge;
        yield edge == GraphReader.NONE || seen.addElement(Cells.of(ElementKind.EDGE, edge));
      }
      case NOTHING, DEPARTURES, DEPARTURES_UNLESS_NEARER -> true;
    };
  }

  /** Marks that a row goes on from its place, and returns whether it may. */
  boolean letsDepart(Batch rows, int row) {
    long cell = rows.cell(row);
    if (depths != null) {
      int depth = Route.onTopOf(rows.path(row)).depth;
      boolean nearer = depth < depths.getOrDefault(cell, Integer.MAX_VALUE);
      if (nearer) {
        depths.put(cell, depth);
      }
      return nearer;
    }
    return once != WalkOptions.Once.DEPARTURES || isNew(rows, row);
  }

  private boolean isNew(Batch rows, int row) {
    long cell = rows.cell(row);
    return cell == Cells.VALUE ? seen.add(rows.value(row)) : seen.addElement(cell);
  }

  void charge() {
    seen.charge();
    reservation.set(depths == null ? 0 : (long) depths.size() * BYTES_PER_DEPTH);
  }
}
