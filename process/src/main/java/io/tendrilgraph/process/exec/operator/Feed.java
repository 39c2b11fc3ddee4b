package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import org.jspecify.annotations.Nullable;

/** The head of a nested plan: it gives the batch that its owner offers, once. */
public final class Feed implements Operator {
  private @Nullable Batch offered;

  public void offer(Batch rows) {
    offered = rows.orNull();
  }

  @Override
  public @Nullable Batch next() {
    Batch rows = offered;
    offered = null;
    return rows;
  }

  @Override
  public void reset() {
    offered = null;
  }
}
