package io.tendrilgraph.store.bulk;

import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.catalog.Counters;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.segment.Segment;
import io.tendrilgraph.store.segment.SegmentWriter;
import java.util.function.LongConsumer;

/** The store that a load writes to: a snapshot to read, and a way to commit a segment after it. */
public interface LoadTarget {
  SegmentWriter writer();

  Counters counters();

  /** The graph that the load adds to. */
  LayerStack stored();

  Catalog catalog();

  /** The revision of the new rows. */
  long revision();

  /**
   * A check that throws for a row that repeats an earlier row's value in a unique index of {@code
   * graph}.
   */
  LongConsumer uniqueCheck(IndexDefinition definition, IndexKey index, LayerStack graph);

  /** Makes the segment the next commit, durably. Takes over the segment even if it fails. */
  void publish(Segment segment);

  /** Unpins the snapshot. */
  void release();
}
