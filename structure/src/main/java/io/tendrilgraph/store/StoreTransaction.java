package io.tendrilgraph.store;

import io.tendrilgraph.error.TransactionTooLargeException;
import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.catalog.CatalogKey;
import io.tendrilgraph.store.catalog.Counters;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.EmptyLookup;
import io.tendrilgraph.store.read.ForkedReader;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.snapshot.Snapshot;
import io.tendrilgraph.store.transaction.WriteBudget;
import io.tendrilgraph.store.transaction.WriteSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A pinned snapshot and the writes made on top of it. Only one thread may use it at a time, and
 * must keep it reachable during a call: the pin is released when the transaction ends or is
 * collected.
 */
final class StoreTransaction extends SnapshotReader {
  private final WriteBudget.Share share;
  private @Nullable WriteSet writes;
  private long writeCount;

  /** Takes over a pin on the snapshot's segments. */
  StoreTransaction(Store store, Snapshot base) {
    super(store, base);
    share = store.writeBudget.newShare();
    releaseAtEnd(share::release);
  }

  /** Follows each write. Past the limit it rolls back, and every later call fails as this one. */
  private void checkSize() {
    writeCount++;
    try {
      share.growTo(writes().weight());
    } catch (TransactionTooLargeException e) {
      expire(String.valueOf(e.getMessage()));
      rollback();
      throw e;
    }
  }

  @Override
  public long writeCount() {
    return writeCount;
  }

  @Override
  public ForkedReader fork() {
    synchronized (lock) {
      WriteSet own = writes;
      if (own == null) {
        return forkOn(snapshot());
      }
      Snapshot written = own.freeze();
      readFrom(own.stack());
      return forkOn(written);
    }
  }

  @Override
  public long addVertex(@Nullable Object id, int label, Prop[] props) {
    synchronized (lock) {
      return add(ElementKind.VERTEX, id, label, NONE, NONE, props);
    }
  }

  @Override
  public long addEdge(@Nullable Object id, int label, long outVertex, long inVertex, Prop[] props) {
    synchronized (lock) {
      if (!isLive(ElementKind.VERTEX, outVertex) || !isLive(ElementKind.VERTEX, inVertex)) {
        throw new IllegalStateException("A vertex of the new edge has been removed");
      }
      return add(ElementKind.EDGE, id, label, outVertex, inVertex, props);
    }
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
    WriteSet own = writes();
    own.create(
        kind, ref, new Row(label, id == null ? (Object) ref : id, out, in, own.revision(), props));
    checkSize();
    return ref;
  }

  @Override
  public boolean update(ElementKind kind, long ref, UnaryOperator<Prop[]> change) {
    synchronized (lock) {
      Layer holder = stack().holder(kind, ref);
      if (holder == null) {
        return false;
      }
      Row row = holder.row(kind, ref);
      Prop[] props = change.apply(row.props());
      if (props != row.props()) {
        writes().update(kind, ref, row, props);
        checkSize();
      }
      return true;
    }
  }

  @Override
  public void remove(ElementKind kind, long ref) {
    synchronized (lock) {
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
              writes().revision(),
              Prop.none());
      writes().remove(kind, ref, holder.revision(kind, ref), tombstone);
      checkSize();
    }
  }

  @Override
  public @Nullable Row removedRow(ElementKind kind, long ref) {
    synchronized (lock) {
      return writes == null || isLive(kind, ref) ? null : writes.removedRow(kind, ref);
    }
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
    WriteSet own = writes;
    return own == null ? snapshot().catalog : own.catalog();
  }

  @Override
  public void putCatalogEntry(CatalogKey key, @Nullable Object stored) {
    synchronized (lock) {
      writes().putCatalogEntry(key, stored);
      checkSize();
    }
  }

  @Override
  public void requireEmptyAtCommit(EmptyLookup lookup) {
    synchronized (lock) {
      writes().addLookup(lookup);
      checkSize();
    }
  }

  private WriteSet writes() {
    if (writes == null) {
      writes = new WriteSet(snapshot());
      readFrom(writes.stack());
    }
    return writes;
  }

  @Override
  LayerStack stackIn(Snapshot same) {
    WriteSet own = writes;
    if (own == null) {
      return same.stack();
    }
    own.moveTo(same);
    return own.stack();
  }

  @Override
  void dropSnapshot() {
    super.dropSnapshot();
    writes = null;
    share.release();
  }

  @Override
  public void commit() {
    Runnable followUp = () -> {};
    try {
      WriteSet own = takeWrites();
      if (own != null) {
        followUp = store.commit(own);
      }
    } finally {
      rollback();
    }
    // Only now, when the transaction no longer pins the segments that are being rewritten.
    followUp.run();
  }

  private @Nullable WriteSet takeWrites() {
    synchronized (lock) {
      stack();
      fixSnapshot();
      return writes;
    }
  }
}
