package io.tendrilgraph.process.engine;

import io.tendrilgraph.process.row.Rows;
import org.jspecify.annotations.Nullable;

/** The head of a nested plan: it gives the batch that its owner offers, once. */
public final class Feed implements Operator {
  private @Nullable Rows offered;

  public void offer(Rows rows) {
    offered = rows.orNull();
  }

  @Override
  public @Nullable Rows next() {
    Rows rows = offered;
    offered = null;
    return rows;
  }

  @Override
  public void reset() {
    offered = null;
  }
}
