package io.tendrilgraph.process.exec.group;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.RowTable;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.GroupValue;
import org.apache.tinkerpop.gremlin.process.traversal.traverser.util.TraverserSet;
import org.jspecify.annotations.Nullable;

/** Holds each group's rows in order, for a sort, a range or the like. */
final class GatheredValues extends HeldRowValues {
  private final boolean merges;
  private final long enough;
  private final ByGroup<RowTable> tables = new ByGroup<>();

  private boolean midRow;
  private boolean takesRow;

  GatheredValues(GroupValue.Gathered value, Scope scope) {
    super(value, scope);
    merges = value.barrier() != GroupValue.AllRows.INSTANCE;
    enough =
        value.barrier() instanceof GroupValue.MergedRows merged ? merged.enough() : Long.MAX_VALUE;
  }

  @Override
  protected void take(int group, Batch results, int result) {
    RowTable table = tableOf(group);
    int held = table.size();
    if (!midRow) {
      midRow = true;
      takesRow = held < enough;
      keep(group);
    }
    if (takesRow) {
      table.add(results, result, merges);
      if (table.size() > held) {
        chargeRow(results, result);
      }
    }
  }

  private RowTable tableOf(int group) {
    return tables.getOrMake(group, () -> execution.newRowTable(Demand.EXACT));
  }

  @Override
  protected void endRow(int group) {
    midRow = false;
    if (keepsEmpty) {
      keep(group);
    }
  }

  @Override
  protected Batch rowsOf(int group) {
    return tableOf(group).rows();
  }

  @Override
  protected Object barrierOf(int group) {
    TraverserSet<@Nullable Object> barrier = new TraverserSet<>();
    Batch rows = rowsOf(group);
    // The stock steps that merge rows take them out of the set as they run.
    for (int row = 0; !merges && row < rows.size(); row++) {
      barrier.add(traverser(rows.cell(row), rows.value(row), rows.bulk(row)));
    }
    return barrier;
  }

  @Override
  public void clear() {
    super.clear();
    tables.clear();
    midRow = false;
  }
}
