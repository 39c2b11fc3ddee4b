package io.tendrilgraph.store.log;

import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.read.ElementKind;

/** A row as a commit leaves it. */
public record RowChange(ElementKind kind, Action action, long ref, Row row) {
  /** The order is part of the file format. */
  public enum Action {
    CREATE,
    UPDATE,
    REMOVE
  }
}
