package io.tendrilgraph.store.read;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The graph as one transaction sees it: its snapshot and its own writes so far.
 *
 * <p>Every call copies what it reads to the heap. A reader serves only while its transaction is
 * open, and only that transaction's thread, so code that returns to its caller between reads asks
 * the graph for the reader again. A ref that is not live has no edges and no properties.
 */
public interface GraphReader {
  /** A label argument that matches every label. */
  int ANY = -1;

  /** A name that no element uses. It matches nothing, wherever a label or key is taken. */
  int UNKNOWN_NAME = -2;

  /** Returned as the ref when there is no such element. */
  long NONE = -1;

  /** Returned as the value when there is no such property. Null is a real value. */
  Object ABSENT = new Object();

  /**
   * A reader for another thread, of exactly what this one sees now, uncommitted writes included. It
   * copies no data, and later writes, commits and rollbacks do not affect it. Close it.
   */
  ForkedReader fork();

  /**
   * How many writes the transaction has made. What was read is still true while it stays the same.
   */
  long writeCount();

  /** The number of a label or key, or {@link #UNKNOWN_NAME}. Once known it never changes. */
  int nameId(String name);

  String name(int nameId);

  /** A bound above every ref of this kind so far. */
  long refLimit(ElementKind kind);

  /**
   * Roughly how many elements have a label, or {@link #ANY}. It reads no rows and is never too low,
   * but changed and removed elements count again until the files are next merged.
   */
  long estimate(ElementKind kind, int label);

  /**
   * How many elements have a label, or {@link #ANY}, if that is known without reading them; else
   * -1.
   */
  long knownCount(ElementKind kind, int label);

  /**
   * As {@link #estimate(ElementKind, int)}, of the elements that have a key. The first call for a
   * key reads the labels of the sealed rows that have it.
   */
  long estimate(ElementKind kind, int label, int key);

  /** The labels for which {@link #estimate(ElementKind, int, int)} is not zero. */
  int[] labelsWith(ElementKind kind, int key);

  /** Every ref below this, perhaps none, is live and has the label of ref 0. */
  long sameLabelBelow(ElementKind kind);

  boolean isLive(ElementKind kind, long ref);

  /** The element whose id is exactly this Long, String or UUID, or {@link #NONE}. */
  long find(ElementKind kind, Object id);

  /** The id of a live element, as users get it: a setting can make a number an Integer. */
  Object id(ElementKind kind, long ref);

  /** The element's label, or {@link #UNKNOWN_NAME} when it is not live. */
  int label(ElementKind kind, long ref);

  /** As {@link #label} for each of {@code refs}. */
  void labels(ElementKind kind, Refs refs, long[] out);

  /** The vertex that an edge leaves, or {@link #NONE} when the edge is not live. */
  long outVertex(long edge);

  /** The vertex that an edge reaches, or {@link #NONE} when the edge is not live. */
  long inVertex(long edge);

  /** The value under a key: {@link #ABSENT}, one value, or {@link MultipleValues}. */
  @Nullable Object value(ElementKind kind, long ref, int key);

  /** A vertex's properties under a key, each with its id and its own properties. */
  List<VertexPropertyData> vertexProperties(long vertex, int key);

  /**
   * As {@link #value} for each of {@code refs}. Numbers are not boxed, and equal strings that were
   * read from one page are mostly one object.
   */
  default void values(ElementKind kind, Refs refs, int key, ValueVector out) {
    values(kind, refs, key, null, out);
  }

  /** The same, but any string may be replaced by the verdict of a filter, if there is one. */
  void values(ElementKind kind, Refs refs, int key, @Nullable TextFilter filter, ValueVector out);

  /**
   * The keys that an element has, in the order in which the Structure API gives them. The array
   * must not be changed: elements with the same keys often share one.
   */
  int[] keys(ElementKind kind, long ref);

  /** As {@link #keys}, but only what it says of the {@code wanted} keys is sure to be true. */
  int[] keysAmong(ElementKind kind, long ref, int[] wanted);

  /** The live elements of one label, or of {@link #ANY}, in the order of their refs. */
  default RefCursor scan(ElementKind kind, int label) {
    return scan(kind, label, 0, Long.MAX_VALUE);
  }

  /**
   * The part of a scan with refs from {@code from} up to but not including {@code to}. To split a
   * scan, cut the refs below {@link #refLimit} anywhere. A part reads only the pages it overlaps.
   */
  RefCursor scan(ElementKind kind, int label, long from, long to);

  /** As {@link #scan(ElementKind, int)}, of the elements that have a key. It reads no others. */
  RefCursor scanWithKey(ElementKind kind, int label, int key);

  /**
   * Reads an equality index: each element of the label whose property may equal one of {@code
   * values}, once, in the order of their refs. There may be false matches, so test each. With the
   * label {@link #ANY} it reads the indexes that there are for the key, and scans those elements of
   * other labels that have the key.
   *
   * @return null when no index can answer
   */
  default @Nullable RefCursor lookup(ElementKind kind, int label, int key, List<?> values) {
    return lookup(kind, label, new int[] {key}, List.of(values));
  }

  /** The same for an index of exactly these keys, in its order, with the values for each. */
  @Nullable RefCursor lookup(
      ElementKind kind, int label, int[] keys, List<? extends List<?>> valuesByKey);

  /**
   * How many entries such a lookup would read, or {@link Long#MAX_VALUE} if no index can answer. It
   * reads none of them. Rows that it would have to scan count as a fraction of an entry.
   */
  long lookupCost(ElementKind kind, int label, int[] keys, List<? extends List<?>> valuesByKey);

  /**
   * Appends the cursor's next run of edges: their far ends to {@code vertices}, and their refs to
   * {@code edges}, each if wanted. A run is a few thousand edges at most, and may be empty. The
   * cursor is done after the last. The order depends on the data alone, not on what is wanted.
   */
  void adjacent(AdjacencyCursor cursor, @Nullable Refs vertices, @Nullable Refs edges);

  /** How many edges of one label, or of {@link #ANY}, leave a vertex. */
  long outDegree(long vertex, int label);

  /** How many edges of one label, or of {@link #ANY}, reach a vertex. */
  long inDegree(long vertex, int label);

  /**
   * At least a vertex's degree. Removed edges count until the files are merged, so unlike the exact
   * degree it never has to read the edges.
   */
  long estimateDegree(long vertex, boolean outgoing, int label);

  /** Adds each vertex's degree, outgoing or incoming, to its place in {@code degrees}. */
  void addDegrees(Refs vertices, boolean outgoing, int label, long[] degrees);
}
