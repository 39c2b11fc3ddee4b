package io.tendrilgraph.process.exec.group;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.GroupValue;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.HeapSize;
import org.jspecify.annotations.Nullable;

/** Runs a {@link GroupValue.Last}. */
final class LastValues extends ChildValues {
  private final ByGroup<Object> values = new ByGroup<>();
  private boolean rowHasResult;

  LastValues(GroupValue.Last value, Scope scope) {
    super(value.rows(), scope, Demand.FIRSTS);
  }

  @Override
  protected void take(int group, Batch results, int result) {
    if (rowHasResult) {
      return;
    }
    rowHasResult = true;
    keep(group);
    Object value = Cells.result(results.cell(result), results.value(result));
    if (value != null) {
      if (values.get(group) == null) {
        charge(HeapSize.beyondFixed(value));
      }
      values.set(group, value);
    }
  }

  @Override
  protected void endRow(int group) {
    rowHasResult = false;
  }

  @Override
  public @Nullable Object result(int group) {
    return execution.object(values.get(group));
  }

  @Override
  public void clear() {
    super.clear();
    values.clear();
    rowHasResult = false;
  }
}
