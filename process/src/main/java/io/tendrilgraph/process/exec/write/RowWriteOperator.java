package io.tendrilgraph.process.exec.write;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;

/** Runs a {@link RowWrite} that gives one row for each that it takes, in that row's place. */
abstract class RowWriteOperator extends InPlaceOperator {
  protected final Execution execution;
  protected final GraphWriter writer;

  RowWriteOperator(Operator input, Scope scope) {
    super(input, scope.execution());
    execution = scope.execution();
    writer = new GraphWriter(execution);
  }

  protected abstract void write(Batch rows, int row);

  @Override
  protected final void change(Batch rows) {
    for (int row = 0; row < rows.size(); row++) {
      write(rows, row);
    }
  }

  protected final void move(Batch rows, int row, long cell) {
    rows.set(row, cell, null, rows.bulk(row), execution.moved(rows.path(row), cell, null));
  }
}
