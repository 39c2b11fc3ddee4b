package io.tendrilgraph.process.exec.group;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.GroupValue;
import io.tendrilgraph.process.value.Cells;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** Runs a {@link GroupValue.Continued}. */
final class ContinuedValues implements GroupValues {
  private final Execution execution;
  private final GroupValues reduction;
  private final Subquery rest;

  ContinuedValues(GroupValue.Continued value, Scope scope) {
    execution = scope.execution();
    reduction = GroupValues.of(value.reduction(), scope);
    rest = new Subquery(value.rest(), scope, Demand.FIRSTS);
  }

  @Override
  public void add(Batch rows, int[] groups) {
    reduction.add(rows, groups);
  }

  @Override
  public IntArrayList kept() {
    return reduction.kept();
  }

  @Override
  public @Nullable Object result(int group) {
    Object reduced = reduction.result(group);
    long cell = execution.cellOf(reduced);
    Object value = cell == Cells.VALUE ? reduced : null;
    Batch results = rest.from(cell, value, 1, execution.moved(null, cell, value)).next();
    return results == null ? reduced : execution.object(results.cell(0), results.value(0));
  }

  @Override
  public void clear() {
    reduction.clear();
  }
}
