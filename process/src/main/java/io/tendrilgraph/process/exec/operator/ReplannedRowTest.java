package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import org.jspecify.annotations.Nullable;

/** Tests rows as the query says until enough have come to repay planning the condition by cost. */
final class ReplannedRowTest implements RowTest {
  private final Condition condition;
  private final Scope scope;
  private final RowTest written;
  private @Nullable RowTest planned;

  /** What rows must be on for the planned test to be the same as the written one. */
  private ElementKind kind = ElementKind.VERTEX;

  private long rowsLeft = LateOptimizer.SOME_ROWS;
  private boolean waitedLong;

  private ReplannedRowTest(Condition condition, Scope scope) {
    this.condition = condition;
    this.scope = scope;
    written = scope.compile(condition);
  }

  /** A test for a filter, which must call {@link #keep}. A profile shows the tests as written. */
  static RowTest of(Condition condition, Scope scope) {
    boolean hasChoice =
        condition instanceof Junction || condition instanceof Exists || condition instanceof Not;
    return hasChoice && scope.metrics() == null
        ? new ReplannedRowTest(condition, scope)
        : scope.compile(condition);
  }

  @Override
  public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
    return written.test(cell, value, path);
  }

  @Override
  public void keep(Batch rows, boolean[] scratch) {
    rowsLeft -= rows.size();
    if (rowsLeft <= 0 && rows.cell(0) != Cells.VALUE) {
      plan(rows.cell(0));
    }
    (planned != null && areAllOfKind(rows) ? planned : written).keep(rows, scratch);
  }

  private void plan(long sample) {
    if (!waitedLong && !condition.contains(Plan.class)) {
      waitedLong = true;
      rowsLeft = LateOptimizer.MANY_ROWS;
      return;
    }
    rowsLeft = Long.MAX_VALUE;
    kind = Cells.kind(sample);
    GraphReader reader = scope.execution().reader();
    int label = reader.label(kind, Cells.ref(sample));
    Condition chosen =
        scope.plan(condition, kind, label == GraphReader.UNKNOWN_NAME ? null : reader.name(label));
    planned = chosen.equals(condition) ? null : scope.compile(chosen);
  }

  private boolean areAllOfKind(Batch rows) {
    long mark = Cells.of(kind, 0);
    long differing = 0;
    for (int row = 0; row < rows.size(); row++) {
      differing |= rows.cell(row) ^ mark;
    }
    return differing >>> 62 == 0;
  }
}
