package io.tendrilgraph.structure;

import io.tendrilgraph.store.read.GraphReader;
import org.jspecify.annotations.Nullable;

/** Makes the handles of one kind of element. */
@FunctionalInterface
interface ElementSource<E> {
  /** The element at a ref, or null if it is not live. */
  @Nullable E at(GraphReader reader, long ref);
}
