package io.tendrilgraph.process.exec.branch;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Feed;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.Preamble;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Preamble}. */
final class PreambleOperator implements Operator {
  private final Operator first;
  private final Operator input;
  private boolean firstIsDone;

  PreambleOperator(Preamble stage, Operator input, Scope scope, Demand demand) {
    first = scope.forEachRow().open(stage.plan(), new Feed(), Demand.EXACT);
    this.input = input;
  }

  @Override
  public @Nullable Batch next() {
    Batch rows = firstIsDone ? null : first.next();
    firstIsDone = rows == null;
    return firstIsDone ? input.next() : rows;
  }

  @Override
  public void reset() {
    firstIsDone = false;
    first.reset();
    input.reset();
  }
}
