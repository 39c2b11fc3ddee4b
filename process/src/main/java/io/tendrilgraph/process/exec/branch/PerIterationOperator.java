package io.tendrilgraph.process.exec.branch;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.PerIteration;
import org.jspecify.annotations.Nullable;

/** Runs a {@link PerIteration}: it resets the nested plan each time its input fills again. */
final class PerIterationOperator implements Operator {
  private final Operator input;
  private final Operator inner;
  private @Nullable Batch first;
  private boolean inputIsDry = true;
  private boolean running;

  PerIterationOperator(PerIteration stage, Operator input, Scope scope, Demand demand) {
    this.input = input;
    inner = scope.forEachRow().open(stage.plan(), new OneIteration(), demand);
  }

  @Override
  public @Nullable Batch next() {
    if (!running) {
      first = input.next();
      inputIsDry = first == null;
      if (inputIsDry) {
        return null;
      }
      inner.reset();
    }
    Batch rows = inner.next();
    running = rows != null;
    // The nested plan may stop early, and must leave no row for the next iteration.
    while (!running && !inputIsDry) {
      pull();
    }
    return rows;
  }

  private @Nullable Batch pull() {
    Batch rows = first != null || inputIsDry ? first : input.next();
    first = null;
    inputIsDry = rows == null;
    return rows;
  }

  @Override
  public void reset() {
    running = false;
    input.reset();
  }

  /** The input, up to the next time that it runs dry. */
  private final class OneIteration implements Operator {
    @Override
    public @Nullable Batch next() {
      return pull();
    }

    @Override
    public void reset() {}
  }
}
