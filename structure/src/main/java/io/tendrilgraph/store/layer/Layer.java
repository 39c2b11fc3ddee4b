package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.read.ValueVector;
import java.util.BitSet;
import java.util.List;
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

  Prop[] props(ElementKind kind, long ref, int key);

  Row row(ElementKind kind, long ref);

  /** The first page from {@code page} on that holds a row, or {@link Keys#NO_PAGE}. */
  long nextRowPage(ElementKind kind, long page);

  /** As {@link #nextRowPage}, but it may pass over pages whose rows all have one of some labels. */
  long nextRowPageBeyond(ElementKind kind, long page, BitSet labels);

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

  /** The parts of a range, text or vector index, or null if the layer does not cover it. */
  default @Nullable List<IndexPart> parts(IndexKey index) {
    return null;
  }
}
