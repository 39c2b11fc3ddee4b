package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import org.jspecify.annotations.Nullable;

/** An operator that changes or drops rows within each input batch, and returns that batch. */
public abstract class InPlaceOperator implements Operator {
  private final Operator input;
  private final Execution execution;

  protected InPlaceOperator(Operator input, Execution execution) {
    this.input = input;
    this.execution = execution;
  }

  protected abstract void change(Batch rows);

  @Override
  public final @Nullable Batch next() {
    for (Batch rows = input.next(); rows != null; rows = input.next()) {
      change(rows);
      if (!rows.isEmpty()) {
        return rows;
      }
      execution.poll();
    }
    return null;
  }

  @Override
  public void reset() {
    input.reset();
  }
}
