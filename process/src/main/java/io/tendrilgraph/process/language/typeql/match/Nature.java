package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.store.read.ElementKind;

/** What a pattern can find. */
enum Nature {
  VERTEX,
  EDGE,
  ATTRIBUTE;

  static Nature of(ElementKind kind) {
    return kind == ElementKind.VERTEX ? VERTEX : EDGE;
  }
}
