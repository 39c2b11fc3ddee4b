package io.tendrilgraph.store.transaction;

import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.log.ChangeSet;
import io.tendrilgraph.store.snapshot.Snapshot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Checks each commit against the unique indexes. */
public final class UniqueIndexes {
  private final ValueCodec codec;
  private final Disk disk;

  /**
   * For each index that is being built, the hashes of the rows at its creation. A layer that lacks
   * the index has no other live rows, so it need not be scanned for a hash that is not among them.
   */
  private final Map<IndexKey, BloomFilter> unbuilt = new HashMap<>();

  public UniqueIndexes(ValueCodec codec, Disk disk) {
    this.codec = codec;
    this.disk = disk;
  }

  /** Checks {@code next}, the snapshot that would follow {@code head}, under the commit lock. */
  public void check(Snapshot head, Snapshot next, WriteSet writes, ChangeSet changes) {
    if (!unbuilt.isEmpty()) {
      unbuilt.keySet().removeIf(index -> !isBeingBuilt(head, index));
    }
    List<IndexDefinition> definitions = next.catalog.indexes();
    for (int i = 0; i < definitions.size(); i++) {
      IndexDefinition definition = definitions.get(i);
      if (definition.unique()) {
        IndexKey index = next.catalog.indexKeys().get(i);
        UniqueCheck check = new UniqueCheck(definition, index, codec, writes.stack(), next.stack());
        if (!head.catalog.indexes().contains(definition)) {
          unbuilt.put(index, check.checkAll(disk));
        } else {
          check.checkChanged(changes.rows(), unbuilt.get(index));
        }
      }
    }
  }

  private static boolean isBeingBuilt(Snapshot head, IndexKey index) {
    return head.catalog.indexKeys().contains(index)
        && head.layers().stream().anyMatch(layer -> layer.indexSize(index) < 0);
  }
}
