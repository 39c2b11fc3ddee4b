package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.row.Rows;
import org.jspecify.annotations.Nullable;

/** An operator that changes or drops the rows of each batch where they lie. */
public abstract class InPlaceOperator implements Operator {
  private final Operator input;
  private final Execution execution;

  protected InPlaceOperator(Operator input, Execution execution) {
    this.input = input;
    this.execution = execution;
  }

  protected abstract void change(Rows rows);

  @Override
  public final @Nullable Rows next() {
    for (Rows rows = input.next(); rows != null; rows = input.next()) {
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
