package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.GraphWatch;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.expr.Among;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/**
 * Runs an {@link Among}, on elements of the kind that it was planned for. Each search for the
 * members waits until the rows tested singly have cost as much as it may, so a wrong estimate, or a
 * write that voids the set, costs a small factor at most.
 */
final class AmongRowTest implements RowTest.Pure {
  private static final int BACKOFF = 4;

  private final Among node;
  private final Scope scope;
  private final RowTest singly;
  private final GraphWatch graph;
  private final MemoryBudget.SpareReservation reservation;
  private @Nullable ElementSet members;
  private long tested;

  /** How many times the estimate the next search is allowed. */
  private double allowance = 1;

  AmongRowTest(Among node, Scope scope) {
    this.node = node;
    this.scope = scope;
    singly = scope.compile(node.singly());
    graph = new GraphWatch(scope.execution());
    reservation = scope.execution().budget().openSpare();
  }

  @Override
  public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
    ElementSet known = members(1);
    return known == null ? singly.test(cell, value, path) : known.contains(Cells.ref(cell));
  }

  @Override
  public void testBatch(Batch rows, boolean[] passed) {
    ElementSet known = members(rows.size());
    if (known == null) {
      singly.testBatch(rows, passed);
      return;
    }
    for (int row = 0; row < rows.size(); row++) {
      passed[row] = known.contains(Cells.ref(rows.cell(row)));
    }
  }

  private @Nullable ElementSet members(int rows) {
    if (graph.hasChanged()) {
      members = null;
      tested = 0;
      reservation.release();
    }
    tested += rows;
    if (members == null && tested >= allowance * (double) node.afterRows()) {
      long work = (long) (allowance * (double) node.work());
      members = ElementSet.find(node.members(), work, scope, reservation);
      allowance *= members == null ? BACKOFF : 1;
    }
    return members;
  }
}
