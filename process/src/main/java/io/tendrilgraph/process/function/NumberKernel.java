package io.tendrilgraph.process.function;

import io.tendrilgraph.store.read.ValueVector;

/**
 * A function of two operands, run over vectors of unboxed numbers. It handles only the ordinary
 * cases, for which the function has a result and no side effect, and gives that same result.
 */
public interface NumberKernel {
  /**
   * Computes the positions from {@code from} up to {@code to}.
   *
   * @return the first position that it leaves to the function, or {@code to}
   */
  int apply(ValueVector left, ValueVector right, int from, int to, ValueVector out);
}
