package io.tendrilgraph.store.layer;

/** The direction of a vertex's edges: outgoing or incoming. */
public enum Side {
  OUT,
  IN
}
