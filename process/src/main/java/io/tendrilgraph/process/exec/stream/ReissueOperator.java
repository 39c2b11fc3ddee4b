package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.Materialize;
import io.tendrilgraph.process.plan.stage.Reissue;
import io.tendrilgraph.process.value.Cells;

/** Runs a {@link Reissue}. */
final class ReissueOperator extends ExpandingOperator {
  /** Whether a later stage could tell the copies of a row from one row with their bulk. */
  private final boolean splits;

  private long copiesLeft;

  ReissueOperator(Reissue stage, Operator input, Scope scope, Demand demand) {
    super(scope.open(Materialize.INSTANCE, input, demand), scope.execution(), demand);
    splits = demand == Demand.EXACT;
  }

  @Override
  protected void begin() {
    copiesLeft = splits ? input.bulk() : 1;
  }

  @Override
  protected boolean expand(Batch out) {
    long cell = input.cell();
    Object value = cell == Cells.VALUE ? input.value() : null;
    out.add(cell, value, splits ? 1 : input.bulk(), execution.moved(null, cell, value));
    return --copiesLeft > 0;
  }
}
