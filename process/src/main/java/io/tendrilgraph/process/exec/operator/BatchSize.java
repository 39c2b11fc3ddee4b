package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.plan.Demand;

/** The size of an operator's batches. It starts small if the consumer may stop early, and grows. */
public final class BatchSize {
  /** Small enough that every operator of a chain keeps its batch in the nearest cache. */
  private static final int LARGEST = 256;

  private final int first;
  private final int largest;
  private int size;

  public BatchSize(Demand demand) {
    this(demand.ordered() ? 1 : LARGEST, LARGEST);
  }

  private BatchSize(int first, int largest) {
    this.first = first;
    this.largest = largest;
    size = first;
  }

  /** For an operator that must never run ahead. */
  public static BatchSize ofOne() {
    return new BatchSize(1, 1);
  }

  /** How many more rows a batch takes before it should be handed on. */
  int room(Batch rows) {
    return size - rows.size();
  }

  /** Whether a batch should be handed on now. */
  public boolean isReachedBy(Batch rows) {
    if (rows.size() < size) {
      return false;
    }
    size = Math.min(largest, size * 4);
    return true;
  }

  public void reset() {
    size = first;
  }
}
