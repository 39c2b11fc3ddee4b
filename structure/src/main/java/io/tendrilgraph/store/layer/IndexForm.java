package io.tendrilgraph.store.layer;

/** How an index's entries are made and kept. Stored by name. */
public enum IndexForm {
  /** Pairs of hash and ref, in every layer. The other forms are in {@link IndexPart}s. */
  HASHES,
  ORDERED,
  WORDS,
  VECTORS,
  /** Vectors scaled to length one. */
  DIRECTIONS
}
