package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.layer.Side;
import io.tendrilgraph.store.read.ElementKind;

/** What a page holds. The order is part of the file format. */
enum PageKind {
  SUMMARY,
  VERTEX_ROWS,
  EDGE_ROWS,
  VERTEX_COLUMN,
  EDGE_COLUMN,
  OUT_EDGES,
  IN_EDGES,
  EDGE_PART,
  BLOB,
  INDEX,
  PART_LIST,
  PART_FILE;

  private static final int NAME_SHIFT = Keys.REF_BITS - Keys.PAGE_BITS;
  private static final int KIND_SHIFT = 56;

  static PageKind rows(ElementKind kind) {
    return kind == ElementKind.VERTEX ? VERTEX_ROWS : EDGE_ROWS;
  }

  static PageKind column(ElementKind kind) {
    return kind == ElementKind.VERTEX ? VERTEX_COLUMN : EDGE_COLUMN;
  }

  static PageKind adjacency(Side side) {
    return side == Side.OUT ? OUT_EDGES : IN_EDGES;
  }

  /** The key of page zero of this kind and name. */
  long series(int name) {
    return (long) ordinal() << KIND_SHIFT | (long) name << NAME_SHIFT;
  }

  boolean owns(long series) {
    return series >>> KIND_SHIFT == ordinal();
  }

  static int nameOf(long series) {
    return (int) (series >>> NAME_SHIFT) & Keys.MAX_NAMES;
  }
}
