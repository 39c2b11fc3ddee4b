package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.expr.InSubquery;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.PathNode;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.jspecify.annotations.Nullable;

/** Runs an {@link InSubquery}. It keeps the members until what they were read from changes. */
final class InSubqueryTest implements RowTest {
  private final InSubquery node;
  private final Evaluator element;
  private final Subquery search;
  private final MemoryBudget.Reservation reservation;
  private final LongOpenHashSet members = new LongOpenHashSet();
  private long version = -1;

  InSubqueryTest(InSubquery node, Scope scope) {
    this.node = node;
    element = scope.compile(node.element());
    search = new Subquery(node.members(), scope, Demand.BAG);
    reservation = scope.execution().budget().open();
  }

  @Override
  public boolean test(long cell, @Nullable Object value, @Nullable PathNode path) {
    long latest = node.reads() == null ? 0 : node.reads().version();
    if (version != latest) {
      version = latest;
      findMembers();
    }
    return element.evaluate(cell, value, path) instanceof ElementRef ref
        && members.contains(ref.cell());
  }

  private void findMembers() {
    members.clear();
    RowReader found = new RowReader(search.from(Cells.VALUE, null, 1, null));
    while (found.advance()) {
      members.add(found.cell());
    }
    reservation.set(2L * Long.BYTES * members.size());
  }
}
