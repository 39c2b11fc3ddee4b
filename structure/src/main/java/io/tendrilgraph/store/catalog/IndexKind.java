package io.tendrilgraph.store.catalog;

/** What an index can answer. Stored by name. */
public enum IndexKind {
  EQUALITY,
  RANGE,
  TEXT,
  VECTOR
}
