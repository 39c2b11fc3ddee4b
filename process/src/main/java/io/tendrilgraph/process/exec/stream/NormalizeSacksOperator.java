package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.RowTable;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.value.PathNode;
import org.apache.tinkerpop.gremlin.util.NumberHelper;
import org.jspecify.annotations.Nullable;

/** Runs {@link NormalizeSacks}, with the arithmetic of TinkerPop's {@code normSack}. */
final class NormalizeSacksOperator implements Operator {
  private final Operator input;
  private final Execution execution;
  private final RowTable table;
  private final MemoryBudget.Reservation reservation;

  NormalizeSacksOperator(Operator input, Scope scope) {
    this.input = input;
    execution = scope.execution();
    table = execution.newRowTable(Demand.EXACT);
    reservation = execution.budget().open();
  }

  @Override
  public @Nullable Batch next() {
    table.clear();
    for (Batch rows = input.next(); rows != null; rows = input.next()) {
      for (int row = 0; row < rows.size(); row++) {
        table.merge(rows, row);
      }
      reservation.set(table.bytes());
    }
    Batch all = table.rows();
    Number total = 0.0;
    for (int row = 0; row < all.size(); row++) {
      total = NumberHelper.add(total, weight(all, row));
    }
    for (int row = 0; row < all.size(); row++) {
      all.setPath(row, PathNode.withSack(all.path(row), NumberHelper.div(weight(all, row), total)));
    }
    return all.orNull();
  }

  private @Nullable Number weight(Batch rows, int row) {
    return NumberHelper.mul((Number) execution.sackOf(rows.path(row)), rows.bulk(row));
  }

  @Override
  public void reset() {
    input.reset();
  }
}
