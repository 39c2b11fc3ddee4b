package io.tendrilgraph.process.engine;

import io.tendrilgraph.process.row.Rows;

/** Starts small for a consumer that may stop early, and grows for as long as it keeps asking. */
public final class BatchSize {
  /** Small enough that every operator of a chain keeps its batch in the nearest cache. */
  private static final int LARGEST = 256;

  private final int first;
  private int size;

  public BatchSize(Demand demand) {
    first = demand.ordered() ? 1 : LARGEST;
    size = first;
  }

  /** Whether a batch should be handed on now. */
  public boolean isReachedBy(Rows rows) {
    if (rows.size() < size) {
      return false;
    }
    size = Math.min(LARGEST, size * 4);
    return true;
  }

  public void reset() {
    size = first;
  }
}
