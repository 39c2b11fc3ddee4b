package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/** Cuts batches into single rows. */
final class SingleRows implements Operator {
  private final Operator input;
  private final Execution execution;
  private final boolean afterRemovals;
  private final boolean skipsRemoved;
  private @Nullable Batch single;
  private @Nullable Batch rows;
  private int taken;

  /**
   * Makes the operator.
   *
   * @param afterRemovals whether to put handles in the place of elements that have been removed
   * @param skipsRemoved whether to leave out the rows that are on one
   */
  SingleRows(Operator input, Execution execution, boolean afterRemovals, boolean skipsRemoved) {
    this.input = input;
    this.execution = execution;
    this.afterRemovals = afterRemovals;
    this.skipsRemoved = skipsRemoved;
  }

  @Override
  public @Nullable Batch next() {
    for (Batch row = take(); row != null; row = take()) {
      if (!afterRemovals) {
        return row;
      }
      long cell = row.cell(0);
      if (isRemoved(cell)) {
        Element handle = skipsRemoved ? null : execution.removedElement(cell);
        if (handle == null) {
          continue;
        }
        row.set(0, Cells.VALUE, handle, row.bulk(0), row.path(0));
      }
      row.setPath(0, withHandles(row.path(0)));
      return row;
    }
    return null;
  }

  private @Nullable Batch take() {
    if (rows == null || taken == rows.size()) {
      rows = null;
      Batch pulled = input.next();
      if (pulled == null || pulled.size() == 1) {
        return pulled;
      }
      rows = pulled;
      taken = 0;
    }
    if (single == null) {
      single = new Batch();
    }
    single.clear();
    single.add(rows, taken++);
    return single;
  }

  private boolean isRemoved(long cell) {
    return cell != Cells.VALUE && !execution.reader().isLive(Cells.kind(cell), Cells.ref(cell));
  }

  private @Nullable PathNode withHandles(@Nullable PathNode path) {
    PathNode removed = path;
    while (removed != null && !isRemoved(removed.cell())) {
      removed = removed.previous();
    }
    if (removed == null) {
      return path;
    }
    PathNode mended = null;
    for (PathNode place : PathNode.places(path)) {
      mended =
          isRemoved(place.cell())
              ? PathNode.extend(
                  mended, Cells.VALUE, execution.removedElement(place.cell()), place.labels())
              : PathNode.extend(mended, place.cell(), place.value(), place.labels());
    }
    return PathNode.hasSack(path) ? PathNode.withSack(mended, PathNode.sack(path)) : mended;
  }

  @Override
  public void reset() {
    rows = null;
    input.reset();
  }
}
