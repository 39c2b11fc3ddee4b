package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import org.jspecify.annotations.Nullable;

/** An operator that gives all of its output in one batch, once between resets. */
public abstract class OneBatchOperator implements Operator {
  private final Operator input;
  private boolean given;

  protected OneBatchOperator(Operator input) {
    this.input = input;
  }

  /** The whole output, perhaps no rows. */
  protected abstract Batch make();

  @Override
  public final @Nullable Batch next() {
    if (given) {
      return null;
    }
    given = true;
    return make().orNull();
  }

  @Override
  public final void reset() {
    given = false;
    input.reset();
  }
}
