package io.tendrilgraph.store;

import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.catalog.CatalogKey;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.EmptyLookup;
import io.tendrilgraph.store.read.ForkedReader;
import io.tendrilgraph.store.snapshot.Snapshot;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A reader with its own pin, so that it stays valid after its transaction ends. */
final class ReadOnlyFork extends SnapshotReader implements ForkedReader {
  /** The caller must hold a pin on the snapshot's segments. */
  ReadOnlyFork(Store store, Snapshot snapshot) {
    super(store, pinAgain(snapshot));
  }

  private static Snapshot pinAgain(Snapshot snapshot) {
    if (!snapshot.segments.tryPin()) {
      throw new IllegalStateException("The transaction has ended");
    }
    return snapshot;
  }

  @Override
  public long writeCount() {
    return 0;
  }

  @Override
  public ForkedReader fork() {
    synchronized (lock) {
      return forkOn(snapshot());
    }
  }

  @Override
  public Catalog catalog() {
    return snapshot().catalog;
  }

  @Override
  public void close() {
    rollback();
  }

  @Override
  public long addVertex(@Nullable Object id, int label, Prop[] props) {
    throw readOnly();
  }

  @Override
  public long addEdge(@Nullable Object id, int label, long outVertex, long inVertex, Prop[] props) {
    throw readOnly();
  }

  @Override
  public boolean update(ElementKind kind, long ref, UnaryOperator<Prop[]> change) {
    throw readOnly();
  }

  @Override
  public void remove(ElementKind kind, long ref) {
    throw readOnly();
  }

  @Override
  public void putCatalogEntry(CatalogKey key, @Nullable Object stored) {
    throw readOnly();
  }

  @Override
  public void requireEmptyAtCommit(EmptyLookup lookup) {
    throw readOnly();
  }

  @Override
  public void commit() {
    throw readOnly();
  }

  private static UnsupportedOperationException readOnly() {
    return new UnsupportedOperationException("A forked reader cannot write");
  }
}
