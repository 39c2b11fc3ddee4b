package io.tendrilgraph.process.exec.group;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.GroupValue;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Runs a {@link GroupValue.Nested}. One {@link Groups} fills the inner maps of all groups. */
final class NestedValues extends ChildValues {
  private final Groups inner;
  private int[] owners = {};

  NestedValues(GroupValue.Nested value, Scope scope) {
    super(value.rows(), scope, Demand.EXACT);
    inner = new Groups(value.inner(), scope.forEachRow());
  }

  @Override
  public void accept(Batch results, int[] origins) {
    owners = IntArrays.grow(owners, results.size(), 0);
    super.accept(results, origins);
    inner.add(results, owners);
  }

  @Override
  protected void take(int group, Batch results, int result) {
    owners[result] = group;
  }

  @Override
  protected void endRow(int group) {
    keep(group);
  }

  @Override
  public Object result(int group) {
    return inner.toMap(group);
  }

  @Override
  public void clear() {
    super.clear();
    inner.clear();
  }
}
