package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import org.jspecify.annotations.Nullable;

/** The source of a nested plan. It returns the batch that was last offered to it, once. */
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
