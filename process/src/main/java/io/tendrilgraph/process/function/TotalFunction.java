package io.tendrilgraph.process.function;

/** A deterministic function that has a result for all operands, and so can be run at any time. */
public interface TotalFunction extends ScalarFunction {
  @Override
  default boolean isDeterministic() {
    return true;
  }

  @Override
  default boolean canFail() {
    return false;
  }
}
