package io.tendrilgraph.process.json.model;

import io.tendrilgraph.store.read.ElementKind;
import org.jspecify.annotations.Nullable;

/** A step that manages indexes. */
public sealed interface IndexAction extends Action {
  /** Builds an index. */
  record Create(Spec spec, boolean ifNotExists) implements IndexAction {}

  /** Removes an index. */
  record Remove(Spec spec) implements IndexAction {}

  /** Asks after an earlier build or removal. */
  record Inquire(String operationId) implements IndexAction {}

  /** The kinds of index. */
  enum Type {
    EQUALITY,
    RANGE,
    TEXT,
    VECTOR
  }

  /** The distances of a vector index. */
  enum Metric {
    COSINE,
    EUCLIDEAN,
    MANHATTAN
  }

  /** Which index is meant, and how it is built. */
  record Spec(Type type, ElementKind kind, String label, String property, Options options) {}

  /** Each is for the types of index that it suits. A dimension of 0 is taken from the data. */
  record Options(
      boolean unique,
      boolean descending,
      @Nullable String tenantProperty,
      long dimension,
      Metric metric) {
    public static final Options NONE = new Options(false, false, null, 0, Metric.COSINE);
  }
}
