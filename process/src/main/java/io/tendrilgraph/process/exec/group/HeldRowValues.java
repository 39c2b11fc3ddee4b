package io.tendrilgraph.process.exec.group;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Feed;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.GroupValue;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.HeapSize;
import org.apache.tinkerpop.gremlin.process.traversal.Traverser;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.B_O_Traverser;
import org.jspecify.annotations.Nullable;

/**
 * The values of a {@link GroupValue.Gathered}: rows are held, and run through a plan at the end.
 */
abstract class HeldRowValues extends ChildValues {
  protected static final int BYTES_PER_ROW = 48;

  protected final boolean keepsEmpty;
  private final Feed feed = new Feed();
  private final Operator rest;

  HeldRowValues(GroupValue.Gathered value, Scope scope) {
    super(value.rows(), scope, Demand.EXACT);
    keepsEmpty = value.keepsEmpty();
    rest = scope.forEachRow().open(value.rest().plan(), feed, Demand.FIRSTS);
  }

  /** The rows that a group holds. */
  protected abstract Batch rowsOf(int group);

  /** What is left in a stock barrier. Gremlin makes that the value if the rest has no result. */
  protected abstract Object barrierOf(int group);

  @Override
  public final @Nullable Object result(int group) {
    rest.reset();
    feed.offer(rowsOf(group));
    Batch results = rest.next();
    return results == null ? barrierOf(group) : execution.object(results.cell(0), results.value(0));
  }

  protected final void chargeRow(Batch rows, int row) {
    charge(
        BYTES_PER_ROW
            + (rows.path(row) == null ? 0 : Batch.BYTES_PER_PATH_NODE)
            + (rows.cell(row) == Cells.VALUE ? HeapSize.beyondFixed(rows.value(row)) : 0));
  }

  protected final Traverser.Admin<@Nullable Object> traverser(
      long cell, @Nullable Object value, long bulk) {
    return new B_O_Traverser<>(execution.object(cell, value), bulk);
  }
}
