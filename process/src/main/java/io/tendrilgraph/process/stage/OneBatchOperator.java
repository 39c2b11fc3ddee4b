package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.row.Rows;
import org.jspecify.annotations.Nullable;

/** An operator that gives all of its output in one batch, once between resets. */
public abstract class OneBatchOperator implements Operator {
  private final Operator input;
  private boolean given;

  protected OneBatchOperator(Operator input) {
    this.input = input;
  }

  /** The whole output, perhaps no rows. */
  protected abstract Rows make();

  @Override
  public final @Nullable Rows next() {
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
