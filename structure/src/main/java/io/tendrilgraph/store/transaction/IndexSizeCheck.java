package io.tendrilgraph.store.transaction;

import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.catalog.IndexDefinition;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.log.ChangeSet;
import io.tendrilgraph.store.log.RowChange;
import io.tendrilgraph.store.search.RowSizeLimit;
import io.tendrilgraph.store.snapshot.Snapshot;
import java.util.function.LongConsumer;

/** Refuses a commit that would put a row beyond the {@link RowSizeLimit} under an index. */
public final class IndexSizeCheck {
  private IndexSizeCheck() {}

  /** Checks the graph as the transaction sees it. This needs no lock. */
  public static void beforeCommit(WriteSet writes, ChangeSet changes) {
    Catalog catalog = writes.catalog();
    for (int i = 0; i < catalog.indexKeys().size(); i++) {
      IndexKey index = catalog.indexKeys().get(i);
      if (RowSizeLimit.appliesTo(index)) {
        LayerStack graph = writes.stack();
        LongConsumer check = RowSizeLimit.ofCommit(catalog.indexes().get(i), index, graph);
        if (writes.base().catalog.indexKeys().contains(index)) {
          checkChanged(index, changes, check);
        } else {
          graph.forEach(index.kind(), index.label(), check);
        }
      }
    }
  }

  /** Checks others' rows against the transaction's new indexes, and its rows against theirs. */
  public static void atCommit(Snapshot head, Snapshot next, WriteSet writes, ChangeSet changes) {
    Snapshot base = writes.base();
    for (int i = 0; head.commit != base.commit && i < next.catalog.indexKeys().size(); i++) {
      IndexKey index = next.catalog.indexKeys().get(i);
      if (RowSizeLimit.appliesTo(index) && !base.catalog.indexKeys().contains(index)) {
        IndexDefinition definition = next.catalog.indexes().get(i);
        LongConsumer check = RowSizeLimit.ofCommit(definition, index, next.stack());
        if (head.catalog.indexKeys().contains(index)) {
          checkChanged(index, changes, check);
        } else {
          head.forEachWrittenSince(base, index.kind(), check);
        }
      }
    }
  }

  private static void checkChanged(IndexKey index, ChangeSet changes, LongConsumer check) {
    for (RowChange change : changes.rows()) {
      if (change.kind() == index.kind()
          && index.covers(change.row().label())
          && RowSizeLimit.mayExceed(change.row().props())) {
        check.accept(change.ref());
      }
    }
  }
}
