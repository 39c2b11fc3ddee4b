package io.tendrilgraph.store.layer;

/** Which of a vertex's edges: those that leave it, or those that reach it. */
public enum Side {
  OUT,
  IN
}
