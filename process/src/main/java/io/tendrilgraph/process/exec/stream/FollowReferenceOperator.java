package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.References;

/** Runs a {@link io.tendrilgraph.process.plan.stage.FollowReference}. */
final class FollowReferenceOperator extends InPlaceOperator {
  private final Execution execution;

  FollowReferenceOperator(Operator input, Execution execution) {
    super(input, execution);
    this.execution = execution;
  }

  @Override
  protected void change(Batch rows) {
    for (int row = 0; row < rows.size(); row++) {
      Object target = References.target(execution.graph(), rows.value(row));
      if (target != null) {
        long cell = execution.cellOf(target);
        rows.set(row, cell, cell == Cells.VALUE ? target : null, rows.bulk(row), rows.path(row));
      }
    }
  }
}
