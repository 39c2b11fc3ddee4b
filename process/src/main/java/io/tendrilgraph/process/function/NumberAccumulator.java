package io.tendrilgraph.process.function;

import io.tendrilgraph.store.read.ValueVector;

/** An accumulator of one value a row that holds a fixed size, and can take numbers unboxed. */
public interface NumberAccumulator extends Accumulator {
  /** As {@link #add}, for a position that {@linkplain ValueVector#isNumber is a number}. */
  void addNumber(ValueVector values, int index, long bulk);
}
