package io.tendrilgraph.store.maintenance;

import java.util.concurrent.atomic.LongAdder;

/** Counts what a store does. */
public final class StoreMetrics {
  public final LongAdder commits = new LongAdder();
  public final LongAdder conflicts = new LongAdder();
  public final LongAdder checkpoints = new LongAdder();
  public final LongAdder compactions = new LongAdder();
  public final LongAdder indexLookups = new LongAdder();
}
