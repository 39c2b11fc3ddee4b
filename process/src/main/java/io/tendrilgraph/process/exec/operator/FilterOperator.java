package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import it.unimi.dsi.fastutil.booleans.BooleanArrays;

/** Keeps the rows that pass a test. */
public final class FilterOperator extends InPlaceOperator {
  private final RowTest test;
  private boolean[] scratch = {};

  public FilterOperator(Operator input, RowTest test, Execution execution) {
    super(input, execution);
    this.test = test;
  }

  public static Operator open(Condition condition, Operator input, Scope scope, Demand demand) {
    if (input instanceof FilteredSource source) {
      source.expect(condition);
    }
    return new FilterOperator(
        RowAtATime.guarding(condition, input, demand),
        ReplannedRowTest.of(condition, scope),
        scope.execution());
  }

  @Override
  protected void change(Batch rows) {
    scratch = BooleanArrays.grow(scratch, rows.size(), 0);
    test.keep(rows, scratch);
  }
}
