package io.tendrilgraph.store.transaction;

import io.tendrilgraph.store.buffer.Buffer;
import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.catalog.CatalogKey;
import io.tendrilgraph.store.codec.StoredValues;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Props;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.log.ChangeSet;
import io.tendrilgraph.store.log.RowChange;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.EmptyLookup;
import io.tendrilgraph.store.snapshot.Snapshot;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A transaction's writes: its fork of the buffer, and the list of what it changed there. */
public final class WriteSet {
  /** The heap for a row's place in the list, and for the change that a commit makes of it. */
  private static final int CHANGE_WEIGHT = 48;

  /** The heap for a lookup and its matcher, and for each of its values. */
  private static final int LOOKUP_WEIGHT = 160;

  private static final int REMOVED_ROW_WEIGHT = 80;

  private static final int EDGE = 1;
  private static final int CREATED = 2;
  private static final int FLAG_BITS = 2;

  private Snapshot base;
  private Buffer buffer;
  private final List<EmptyLookup> lookups = new ArrayList<>();

  /** Each row once, in the order of first change: its ref, followed by the flags above. */
  private LongArrayList touched = new LongArrayList();

  private final Map<CatalogKey, @Nullable Object> catalogChanges = new LinkedHashMap<>();
  private final BitSet changedKeys = new BitSet();
  private Catalog catalog;

  /** Rows that were written and then removed, without their properties. The base may lack them. */
  private @Nullable Long2ObjectOpenHashMap<Row> removedOwnRows;

  /** What to add to the buffer's weight to get that of the writes. */
  private long weightOffset;

  private boolean addsData;

  public WriteSet(Snapshot base) {
    this.base = base;
    this.buffer = base.buffer.fork();
    this.catalog = base.catalog;
    this.weightOffset = -buffer.weight();
  }

  public Snapshot base() {
    return base;
  }

  public Buffer buffer() {
    return buffer;
  }

  public List<EmptyLookup> lookups() {
    return lookups;
  }

  /** The graph with the writes. */
  public LayerStack stack() {
    return base.stackWith(buffer);
  }

  /** Whether each write removes an element, a property or an entry of the catalog. */
  public boolean onlyRemoves() {
    return !addsData;
  }

  /** Goes on in another snapshot of the same graph. If it fails, nothing has changed. */
  public void moveTo(Snapshot same) {
    ChangeSet changes = changes();
    Buffer moved = same.buffer.fork();
    changes.applyTo(moved, same.catalog, revision());
    moved.settle();
    LongArrayList kept = new LongArrayList(changes.rows().size());
    for (RowChange change : changes.rows()) {
      kept.add(entry(change.kind(), change.ref(), change.action() == RowChange.Action.CREATE));
    }
    long weight = weight();
    base = same;
    buffer = moved;
    touched = kept;
    weightOffset += weight - weight();
  }

  /** The revision of the written rows, which is final unless another commit comes first. */
  public long revision() {
    return base.commit + 1;
  }

  public Catalog catalog() {
    return catalog;
  }

  /** The graph with the writes so far. Later ones go to a new {@link #buffer}. */
  public Snapshot freeze() {
    Snapshot frozen = base.next(buffer, catalog);
    buffer = buffer.fork();
    return frozen;
  }

  /** Roughly the bytes of heap that the writes take. */
  public long weight() {
    return buffer.weight() + weightOffset + (long) CHANGE_WEIGHT * touched.size();
  }

  public void create(ElementKind kind, long ref, Row row) {
    addsData = true;
    touched.add(entry(kind, ref, true));
    buffer.create(kind, ref, row);
  }

  public void update(ElementKind kind, long ref, Row row, Prop[] props) {
    addsData = addsData || Props.weight(props) >= Props.weight(row.props());
    Props.markDiffering(row.props(), props, changedKeys);
    replace(kind, ref, row.revision(), row.revised(revision(), props));
  }

  public void remove(ElementKind kind, long ref, long revision, Row tombstone) {
    if (revision == revision()) {
      if (removedOwnRows == null) {
        removedOwnRows = new Long2ObjectOpenHashMap<>();
      }
      removedOwnRows.put(
          entry(kind, ref, false), buffer.row(kind, ref).revised(revision, Prop.none()));
      weightOffset += REMOVED_ROW_WEIGHT;
    }
    replace(kind, ref, revision, tombstone);
  }

  /** The last row of an element that is no longer live, or null if the transaction never had it. */
  public @Nullable Row removedRow(ElementKind kind, long ref) {
    Row own = removedOwnRows == null ? null : removedOwnRows.get(entry(kind, ref, false));
    Layer holder = own == null ? base.stack().holder(kind, ref) : null;
    return holder == null ? own : holder.row(kind, ref);
  }

  /** Replaces a live row, which has the revision {@code replaced}. */
  private void replace(ElementKind kind, long ref, long replaced, Row row) {
    if (replaced != revision()) {
      touched.add(entry(kind, ref, false));
      // The fork forgets the old row, but the snapshot keeps it on the heap.
      weightOffset += buffer.weightOf(kind, ref);
    }
    buffer.replace(kind, ref, row, changedKeys);
  }

  private static long entry(ElementKind kind, long ref, boolean created) {
    return ref << FLAG_BITS | (created ? CREATED : 0) | (kind == ElementKind.EDGE ? EDGE : 0);
  }

  public void addLookup(EmptyLookup lookup) {
    lookups.add(lookup);
    weightOffset += LOOKUP_WEIGHT;
    for (Object value : lookup.values().values()) {
      weightOffset += LOOKUP_WEIGHT + (value instanceof String ? StoredValues.weight(value) : 0);
    }
  }

  public void putCatalogEntry(CatalogKey key, @Nullable Object stored) {
    addsData |= stored != null;
    catalog = catalog.with(Collections.singletonMap(key, stored));
    weightOffset += StoredValues.weight(stored);
    weightOffset +=
        catalogChanges.containsKey(key)
            ? -StoredValues.weight(catalogChanges.get(key))
            : CHANGE_WEIGHT + StoredValues.weight(key.name());
    catalogChanges.put(key, stored);
    // Indexing what others have committed is not this transaction's size.
    weightOffset += buffer.weight();
    buffer.cover(catalog.indexKeys());
    weightOffset -= buffer.weight();
  }

  /** The net changes. A row that was both added and removed is not among them. */
  public ChangeSet changes() {
    List<RowChange> rows = new ArrayList<>(touched.size());
    for (int i = 0; i < touched.size(); i++) {
      long entry = touched.getLong(i);
      ElementKind kind = (entry & EDGE) == 0 ? ElementKind.VERTEX : ElementKind.EDGE;
      boolean created = (entry & CREATED) != 0;
      long ref = entry >>> FLAG_BITS;
      Row row = buffer.row(kind, ref);
      if (row.isLive()) {
        rows.add(
            new RowChange(
                kind, created ? RowChange.Action.CREATE : RowChange.Action.UPDATE, ref, row));
      } else if (!created) {
        rows.add(new RowChange(kind, RowChange.Action.REMOVE, ref, row));
      }
    }
    return new ChangeSet(rows, catalogChanges, changedKeys);
  }
}
