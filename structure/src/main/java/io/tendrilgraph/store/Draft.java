package io.tendrilgraph.store;

import io.tendrilgraph.store.buffer.Buffer;
import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.catalog.CatalogKey;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.log.ChangeSet;
import io.tendrilgraph.store.log.RowChange;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A transaction's writes: its fork of the buffer, and the list of what it changed there. */
final class Draft {
  final Snapshot base;
  Buffer buffer;

  private final List<RowChange> firstChanges = new ArrayList<>();
  private final Map<CatalogKey, @Nullable Object> catalogChanges = new LinkedHashMap<>();
  private Catalog catalog;

  Draft(Snapshot base) {
    this.base = base;
    this.buffer = base.buffer.fork();
    this.catalog = base.catalog;
  }

  /** The revision of the draft's rows. It is right as it is unless another commit comes first. */
  long revision() {
    return base.commit + 1;
  }

  Catalog catalog() {
    return catalog;
  }

  /** The graph with the writes so far. Later ones go to a new {@link #buffer}. */
  Snapshot freeze() {
    Snapshot frozen = base.next(buffer, catalog);
    buffer = buffer.fork();
    return frozen;
  }

  void create(ElementKind kind, long ref, Row row) {
    firstChanges.add(new RowChange(kind, RowChange.Action.CREATE, ref, row));
    buffer.create(kind, ref, row);
  }

  /** Replaces a live row, which has the revision {@code replaced}. */
  void replace(ElementKind kind, long ref, long replaced, Row row) {
    if (replaced != revision()) {
      firstChanges.add(new RowChange(kind, RowChange.Action.UPDATE, ref, row));
    }
    buffer.replace(kind, ref, row);
  }

  void putCatalogEntry(CatalogKey key, @Nullable Object stored) {
    catalog = catalog.with(Collections.singletonMap(key, stored));
    catalogChanges.put(key, stored);
    buffer.cover(catalog.indexKeys());
  }

  /** The net changes. A row that was both added and removed is not among them. */
  ChangeSet changes() {
    List<RowChange> rows = new ArrayList<>(firstChanges.size());
    for (RowChange first : firstChanges) {
      Row row = buffer.row(first.kind(), first.ref());
      if (row.isLive()) {
        rows.add(
            row == first.row()
                ? first
                : new RowChange(first.kind(), first.action(), first.ref(), row));
      } else if (first.action() != RowChange.Action.CREATE) {
        rows.add(new RowChange(first.kind(), RowChange.Action.REMOVE, first.ref(), row));
      }
    }
    return new ChangeSet(rows, catalogChanges);
  }
}
