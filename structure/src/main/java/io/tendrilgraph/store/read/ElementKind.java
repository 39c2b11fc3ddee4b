package io.tendrilgraph.store.read;

/** Vertices and edges each have their own refs and their own ids. */
public enum ElementKind {
  VERTEX,
  EDGE
}
