package io.tendrilgraph.store;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.bulk.LoadTarget;
import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.catalog.Counters;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.maintenance.SegmentManager;
import io.tendrilgraph.store.segment.Segment;
import io.tendrilgraph.store.segment.SegmentWriter;
import io.tendrilgraph.store.snapshot.Snapshot;
import io.tendrilgraph.store.transaction.UniqueCheck;
import java.util.function.LongConsumer;

/** Commits a load on the snapshot that it began on. Takes over the pin on that snapshot. */
record BulkLoadTarget(Store store, SegmentManager segments, Snapshot base) implements LoadTarget {
  @Override
  public SegmentWriter writer() {
    return segments.writer();
  }

  @Override
  public Counters counters() {
    return store.counters();
  }

  @Override
  public LayerStack stored() {
    return base.stack();
  }

  @Override
  public Catalog catalog() {
    return base.catalog;
  }

  @Override
  public long revision() {
    return base.commit + 1;
  }

  @Override
  public LongConsumer uniqueCheck(IndexDefinition definition, IndexKey index, LayerStack graph) {
    return UniqueCheck.ofNewRows(definition, index, store.codec(), graph);
  }

  @Override
  public void publish(Segment segment) {
    try {
      segments.append(segment, base.commit);
    } catch (StoreException e) {
      store.maintenance.watchForRecovery();
      throw e;
    }
    store.meters.commits.increment();
  }

  @Override
  public void release() {
    base.segments.unpin();
  }
}
