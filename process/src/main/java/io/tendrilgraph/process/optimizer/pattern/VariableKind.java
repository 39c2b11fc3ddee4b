package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.store.read.ElementKind;

/** What a variable can be bound to. */
public enum VariableKind {
  VERTEX,
  EDGE,
  /** Anything that is not an element. */
  VALUE;

  static VariableKind of(ElementKind kind) {
    return kind == ElementKind.VERTEX ? VERTEX : EDGE;
  }
}
