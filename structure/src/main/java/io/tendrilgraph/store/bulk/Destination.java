package io.tendrilgraph.store.bulk;

import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.catalog.Counters;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.segment.Segment;
import io.tendrilgraph.store.segment.SegmentWriter;
import java.util.function.LongConsumer;

/** The store as a load sees it: one snapshot to read, and the means to follow it with a segment. */
public interface Destination {
  SegmentWriter writer();

  Counters counters();

  /** The graph that the load adds to. */
  LayerStack stored();

  Catalog catalog();

  /** The revision of the new rows. */
  long revision();

  /**
   * What throws for a row that repeats an earlier one's value in a unique index of {@code graph}.
   */
  LongConsumer uniqueCheck(IndexDefinition definition, IndexKey index, LayerStack graph);

  /** Makes the segment the next commit, durably. Takes over the segment even if it fails. */
  void publish(Segment segment);

  /** Gives up the snapshot. */
  void release();
}
