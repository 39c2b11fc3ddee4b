package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.store.catalog.IndexDefinition;

/** A step that manages indexes. */
public sealed interface IndexAction extends Action {
  /** Builds an index. */
  record Create(IndexDefinition index, boolean ifNotExists) implements IndexAction {}

  /** Removes an index. */
  record Remove(IndexDefinition index) implements IndexAction {}

  /** Asks for the status of an earlier build or removal. */
  record Inquire(String operationId) implements IndexAction {}
}
