package io.tendrilgraph.store;

import io.tendrilgraph.error.TransactionTooLargeException;
import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.catalog.CatalogKey;
import io.tendrilgraph.store.catalog.Counters;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.EmptyLookup;
import io.tendrilgraph.store.read.ForkedReader;
import io.tendrilgraph.store.read.Refs;
import java.lang.ref.Cleaner;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A pinned snapshot and the writes made on top of it. Serves one thread at a time, whose caller
 * must keep it reachable during a call: the pin goes when the transaction ends or is collected.
 */
final class StoreTransaction extends SnapshotReader {
  private final Snapshot base;
  private final Cleaner.Cleanable pin;
  private final DraftBudget.Share share;
  private @Nullable Draft draft;

  /** Why the transaction was rolled back for its size, if it was. */
  private @Nullable String tooLarge;

  /** Takes over a pin on the snapshot's segments. */
  StoreTransaction(Store store, Snapshot base) {
    super(store, base.stack());
    this.base = base;
    this.share = store.draftBudget.newShare();
    this.pin = CLEANER.register(this, releasing(share, base.segments));
  }

  private static Runnable releasing(DraftBudget.Share share, SegmentList segments) {
    return () -> {
      share.release();
      segments.unpin();
    };
  }

  @Override
  RuntimeException endedException() {
    return tooLarge == null ? super.endedException() : new TransactionTooLargeException(tooLarge);
  }

  /** Follows each write. Past the limit it rolls back, and every later call fails as this one. */
  private void checkSize() {
    try {
      share.growTo(draft().weight());
    } catch (TransactionTooLargeException e) {
      tooLarge = e.getMessage();
      rollback();
      throw e;
    }
  }

  @Override
  public ForkedReader fork() {
    requireOpen();
    if (draft == null) {
      return new ReadOnlyFork(store, base);
    }
    Snapshot written = draft.freeze();
    readFrom(base.stackWith(draft.buffer));
    return new ReadOnlyFork(store, written);
  }

  @Override
  public long addVertex(@Nullable Object id, int label, Prop[] props) {
    return add(ElementKind.VERTEX, id, label, NONE, NONE, props);
  }

  @Override
  public long addEdge(@Nullable Object id, int label, long outVertex, long inVertex, Prop[] props) {
    if (!isLive(ElementKind.VERTEX, outVertex) || !isLive(ElementKind.VERTEX, inVertex)) {
      throw new IllegalStateException("A vertex of the new edge has been removed");
    }
    return add(ElementKind.EDGE, id, label, outVertex, inVertex, props);
  }

  private long add(
      ElementKind kind, @Nullable Object id, int label, long out, long in, Prop[] props) {
    if (id != null && find(kind, id) != NONE) {
      return NONE;
    }
    Counters counters = store.counters();
    long ref =
        id instanceof Long wanted ? counters.nextRefNear(kind, wanted) : counters.nextRef(kind);
    while (id == null && stack().findIndexed(kind, ref) != NONE) {
      ref = counters.nextRef(kind);
    }
    Draft writes = draft();
    writes.create(
        kind,
        ref,
        new Row(label, id == null ? (Object) ref : id, out, in, writes.revision(), props));
    checkSize();
    return ref;
  }

  @Override
  public boolean update(ElementKind kind, long ref, UnaryOperator<Prop[]> change) {
    Layer holder = stack().holder(kind, ref);
    if (holder == null) {
      return false;
    }
    Row row = holder.row(kind, ref);
    Prop[] props = change.apply(row.props());
    if (props != row.props()) {
      draft().update(kind, ref, row, props);
      checkSize();
    }
    return true;
  }

  @Override
  public void remove(ElementKind kind, long ref) {
    Layer holder = stack().holder(kind, ref);
    if (holder == null) {
      return;
    }
    boolean edge = kind == ElementKind.EDGE;
    if (!edge) {
      removeEdgesOf(ref);
    }
    Row tombstone =
        new Row(
            Row.REMOVED,
            ref,
            edge ? holder.end(ref, Side.OUT) : NONE,
            edge ? holder.end(ref, Side.IN) : NONE,
            draft().revision(),
            Prop.none());
    draft().remove(kind, ref, holder.revision(kind, ref), tombstone);
    checkSize();
  }

  private void removeEdgesOf(long vertex) {
    AdjacencyCursor cursor = new AdjacencyCursor();
    cursor.openOutgoing(vertex, ANY);
    removeEdges(cursor);
    cursor.openIncoming(vertex, ANY);
    removeEdges(cursor);
  }

  /** A run at a time, so that a supernode meets the size limit before it fills the heap. */
  private void removeEdges(AdjacencyCursor cursor) {
    for (Refs edges = new Refs(); !cursor.done(); edges.clear()) {
      adjacent(cursor, null, edges);
      for (int i = 0; i < edges.size(); i++) {
        remove(ElementKind.EDGE, edges.get(i));
      }
    }
  }

  @Override
  public Catalog catalog() {
    return draft == null ? base.catalog : draft.catalog();
  }

  @Override
  public void putCatalogEntry(CatalogKey key, @Nullable Object stored) {
    draft().putCatalogEntry(key, stored);
    checkSize();
  }

  @Override
  public void requireEmptyAtCommit(EmptyLookup lookup) {
    draft().addLookup(lookup);
    checkSize();
  }

  private Draft draft() {
    requireOpen();
    if (draft == null) {
      draft = new Draft(base);
      readFrom(base.stackWith(draft.buffer));
    }
    return draft;
  }

  @Override
  public void commit() {
    requireOpen();
    Draft writes = draft;
    try {
      if (writes != null) {
        store.commit(writes);
      }
    } finally {
      rollback();
    }
    // Waits only now, when it no longer pins the segments that are being rewritten.
    if (writes != null
        && !writes.base.catalog.indexKeys().containsAll(writes.catalog().indexKeys())) {
      store.awaitIndexes();
    }
  }

  @Override
  public void rollback() {
    readFrom(null);
    draft = null;
    pin.clean();
  }
}
