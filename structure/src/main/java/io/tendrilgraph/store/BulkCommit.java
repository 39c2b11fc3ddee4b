package io.tendrilgraph.store;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.bulk.Destination;
import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.catalog.Counters;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.segment.Segment;
import io.tendrilgraph.store.segment.SegmentWriter;
import java.util.function.LongConsumer;

/** Ties a load to the snapshot that it began on, whose pin it takes over. */
record BulkCommit(Store store, SegmentManager segments, Snapshot base) implements Destination {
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
