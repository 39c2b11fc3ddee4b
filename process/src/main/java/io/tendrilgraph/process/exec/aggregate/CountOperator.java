package io.tendrilgraph.process.exec.aggregate;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.value.Bulks;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Count}. As in Gremlin, an input that fills again is counted again. */
final class CountOperator implements Operator {
  private final Operator input;
  private final Execution execution;
  private final Batch out = new Batch();
  private boolean given;

  CountOperator(Operator input, Execution execution) {
    this.input = input;
    this.execution = execution;
  }

  @Override
  public @Nullable Batch next() {
    long count = Bulks.checked(input.count());
    out.clear();
    if (!given || count > 0) {
      given = true;
      execution.addMoved(out, count, 1, null);
    }
    return out.orNull();
  }

  @Override
  public void reset() {
    given = false;
    input.reset();
  }
}
