package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import org.jspecify.annotations.Nullable;

/** Returns a batch that was already read from an input, and then the rest of that input. */
public final class PushbackOperator implements Operator {
  private final Operator input;
  private @Nullable Batch taken;

  public PushbackOperator(@Nullable Batch taken, Operator input) {
    this.taken = taken;
    this.input = input;
  }

  @Override
  public @Nullable Batch next() {
    Batch first = taken;
    taken = null;
    return first == null ? input.next() : first;
  }

  @Override
  public void reset() {
    taken = null;
    input.reset();
  }
}
