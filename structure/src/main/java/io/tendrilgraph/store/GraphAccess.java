package io.tendrilgraph.store;

import io.tendrilgraph.store.catalog.Catalog;
import io.tendrilgraph.store.catalog.CatalogKey;
import io.tendrilgraph.store.layer.LayerCursor;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.EmptyLookup;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The reads and writes of one transaction. Values are in their stored form unless noted. */
public interface GraphAccess extends LayerCursor.Host {
  /** The properties under a key, or under {@link #ANY}; none if the element is not live. */
  Prop[] properties(ElementKind kind, long ref, int key);

  /**
   * Adds a vertex.
   *
   * @param id a Long, String or UUID, or null to have one generated
   * @return its ref, or {@link #NONE} if the id is taken
   */
  long addVertex(@Nullable Object id, int label, Prop[] props);

  /** As {@link #addVertex}. Both ends must be live. */
  long addEdge(@Nullable Object id, int label, long outVertex, long inVertex, Prop[] props);

  /** Replaces an element's properties, and tells whether it was live. */
  boolean update(ElementKind kind, long ref, UnaryOperator<Prop[]> change);

  /** Removes an element if it is live, and a vertex's edges with it. */
  void remove(ElementKind kind, long ref);

  /** The id, label and ends of an element that this transaction has removed, or else null. */
  default @Nullable Row removedRow(ElementKind kind, long ref) {
    return null;
  }

  /**
   * Makes the commit fail with a conflict if another transaction has by then added or changed an
   * element that the lookup finds. A transaction that writes nothing is not checked.
   */
  void requireEmptyAtCommit(EmptyLookup lookup);

  Catalog catalog();

  /** Sets an entry of the catalog, or removes it if the value is null. */
  void putCatalogEntry(CatalogKey key, @Nullable Object stored);

  /** Ends the transaction, whether or not it succeeds. */
  void commit();

  /** Ends the transaction if it is still open. */
  void rollback();

  boolean isOpen();
}
