package io.tendrilgraph.process.exec.sample;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.TimeLimit;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Runs a {@link TimeLimit}. The clock is read for each row, so later stages' time counts too. */
final class TimeLimitOperator implements Operator {
  private final long nanos;
  private final RowReader input;
  private final boolean inLoopBody;
  private final Batch out = new Batch();
  private boolean started;
  private long start;

  TimeLimitOperator(TimeLimit stage, Operator input, Scope scope, Demand demand) {
    nanos = TimeUnit.MILLISECONDS.toNanos(stage.millis());
    this.input = new RowReader(input);
    inLoopBody = scope.inLoopBody();
  }

  @Override
  public @Nullable Batch next() {
    while (input.advance()) {
      long now = System.nanoTime();
      start = started ? start : now;
      started = true;
      if (now - start < nanos) {
        out.clear();
        out.add(input.rows(), input.row());
        return out;
      }
      // A loop's pass must leave no row for the next.
      if (!inLoopBody) {
        break;
      }
    }
    return null;
  }

  @Override
  public void reset() {
    started = false;
    input.reset();
  }
}
