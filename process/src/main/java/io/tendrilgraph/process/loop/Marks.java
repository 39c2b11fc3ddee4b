package io.tendrilgraph.process.loop;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.MemoryBudget;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.SeenSet;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.jspecify.annotations.Nullable;

/** What the rows of a walk's current start have come to. */
final class Marks {
  private static final int BYTES_PER_DEPTH = 24;

  private final Course.Once once;
  private final SeenSet seen;
  private final MemoryBudget.Holding holding;
  private @Nullable Long2IntOpenHashMap depths;

  private Marks(Course.Once once, Execution execution) {
    this.once = once;
    seen = new SeenSet(execution);
    holding = execution.budget().open();
  }

  static @Nullable Marks of(@Nullable Course course, Execution execution) {
    return course == null || course.once() == Course.Once.NOTHING
        ? null
        : new Marks(course.once(), execution);
  }

  /**
   * Returns whether the body will do the marking, and never make a row that would be turned away.
   */
  boolean leaveTo(Operator body) {
    return (once == Course.Once.VERTICES || once == Course.Once.VERTICES_BUT_START)
        && body.dedupWith(seen);
  }

  void begin(Rows starts, int row) {
    seen.clear();
    depths = once == Course.Once.DEPARTURES_UNLESS_NEARER ? new Long2IntOpenHashMap() : null;
    if (once == Course.Once.VERTICES) {
      isNew(starts, row);
    }
  }

  /** Marks a row's step, and returns whether it was the first of its kind. */
  boolean admits(Rows rows, int row) {
    return switch (once) {
      case VERTICES, VERTICES_BUT_START -> isNew(rows, row);
      case EDGES -> {
        long edge = Route.onTopOf(rows.trail(row)).edge;
        yield edge == GraphReader.NONE || seen.addElement(Cells.of(ElementKind.EDGE, edge));
      }
      case NOTHING, DEPARTURES, DEPARTURES_UNLESS_NEARER -> true;
    };
  }

  /** Marks that a row goes on from its place, and returns whether it may. */
  boolean letsDepart(Rows rows, int row) {
    long cell = rows.cell(row);
    if (depths != null) {
      int depth = Route.onTopOf(rows.trail(row)).depth;
      boolean nearer = depth < depths.getOrDefault(cell, Integer.MAX_VALUE);
      if (nearer) {
        depths.put(cell, depth);
      }
      return nearer;
    }
    return once != Course.Once.DEPARTURES || isNew(rows, row);
  }

  private boolean isNew(Rows rows, int row) {
    long cell = rows.cell(row);
    return cell == Cells.VALUE ? seen.add(rows.value(row)) : seen.addElement(cell);
  }

  void charge() {
    seen.charge();
    holding.set(depths == null ? 0 : (long) depths.size() * BYTES_PER_DEPTH);
  }
}
