package io.tendrilgraph.store.catalog;

/** The distance between two vectors. Stored by name. */
public enum Metric {
  /** (1 - cos) / 2, from 0 to 1. */
  COSINE,
  /** The square of the straight distance. */
  EUCLIDEAN,
  MANHATTAN
}
