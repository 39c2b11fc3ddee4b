package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.read.TextFilter;
import io.tendrilgraph.store.read.ValueVector;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The rows, adjacency entries and index entries of a buffer or a segment. Methods that read part of
 * a row expect the layer to hold that row, unless they say otherwise.
 */
public interface Layer {
  /** Returned as the label when this layer does not hold the row. */
  int NOT_HELD = -3;

  /** How the rows of a kind differ from those below. */
  Delta delta(ElementKind kind);

  /** A row's label, {@link Row#REMOVED} or {@link #NOT_HELD}. */
  int label(ElementKind kind, long ref);

  /** As {@link #label} for each of {@code refs}. */
  default void labels(ElementKind kind, Refs refs, long[] out) {
    for (int i = 0; i < refs.size(); i++) {
      out[i] = label(kind, refs.get(i));
    }
  }

  /** Whether the layer has this row or its tombstone. */
  boolean holds(ElementKind kind, long ref);

  Object id(ElementKind kind, long ref);

  /** The vertex that an edge leaves ({@link Side#OUT}) or reaches. */
  long end(long edge, Side side);

  long revision(ElementKind kind, long ref);

  /** The array may be shared, and must not be changed. */
  int[] keys(ElementKind kind, long ref);

  /**
   * A stored value, a {@code Prop[]} of one or more, or {@link GraphReader#ABSENT}, which is also
   * the answer for a row that is not held.
   */
  @Nullable Object cell(ElementKind kind, long ref, int key);

  /** As {@link #cell} for each of {@code refs}. */
  default void cells(ElementKind kind, Refs refs, int key, ValueVector out) {
    for (int i = 0; i < refs.size(); i++) {
      out.set(i, cell(kind, refs.get(i), key));
    }
  }

  /** As {@link #cells}, but it may give a filter's verdict in place of a string. */
  default void filteredCells(
      ElementKind kind, Refs refs, int key, TextFilter filter, ValueVector out) {
    cells(kind, refs, key, out);
  }

  Prop[] props(ElementKind kind, long ref, int key);

  Row row(ElementKind kind, long ref);

  /** The first page from {@code page} on that holds a row, or {@link Keys#NO_PAGE}. */
  long nextRowPage(ElementKind kind, long page);

  /** How many of this layer's rows have a key, by label. */
  KeyCounts keyCounts(ElementKind kind, int key);

  /** As {@link #nextRowPage}, but it may pass over pages where no row of the labels has a key. */
  long nextKeyPage(ElementKind kind, int key, IntPredicate labels, long page);

  /** Makes {@code found} the bitmap of the page's rows that have a key and one of the labels. */
  void markKey(ElementKind kind, int key, IntPredicate labels, long page, long[] found);

  /**
   * Marks in {@code found} the page's live rows of a label that are not yet in {@code held}, then
   * marks in {@code held} all its rows.
   */
  void markRows(ElementKind kind, long page, int label, long[] held, long[] found);

  /** The first page from {@code page} on in which a vertex gained or lost edges. */
  long nextAdjacencyPage(Side side, long page);

  /** Marks the page's vertices that gained or lost edges here. */
  void markAdjacency(Side side, long page, long[] touched);

  /** Whether a vertex gained or lost edges here. */
  boolean touches(Side side, long vertex);

  boolean lostEdges(Side side, long vertex);

  /** How many entries of a label a vertex has here, dead or alive. */
  long degree(Side side, long vertex, int label);

  /** Adds each vertex's {@link #degree} to its place in {@code degrees}. */
  default void addDegrees(Side side, Refs vertices, int label, long[] degrees) {
    for (int i = 0; i < vertices.size(); i++) {
      degrees[i] += degree(side, vertices.get(i), label);
    }
  }

  /** Appends up to {@code max} entries with keys from {@code from} to {@code to}, in order. */
  void edges(Side side, long vertex, long from, long to, int max, Refs keys, Refs neighbours);

  /**
   * Appends all of a vertex's entries of a label, provided they are few and this layer has removed
   * none of them.
   *
   * @return whether it did
   */
  boolean copyEdges(
      Side side, long vertex, int label, @Nullable Refs neighbours, @Nullable Refs edges);

  /** How many entries, or parts, an index has here, or -1 if the layer does not cover it. */
  long indexSize(IndexKey index);

  /** Appends up to {@code max} refs, from {@code from} on, that a covered index has for a hash. */
  void indexed(IndexKey index, long hash, long from, int max, Refs out);

  /** How many entries a covered index has for a hash. */
  long countIndexed(IndexKey index, long hash);

  /** The parts of a range, text or vector index, or null if the layer does not cover it. */
  default @Nullable List<IndexPart> parts(IndexKey index) {
    return null;
  }
}
