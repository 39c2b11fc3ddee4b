package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.Equality;
import io.tendrilgraph.process.value.GraphContext;
import org.jspecify.annotations.Nullable;

/** Gives a value's {@link Equality#key}. */
public enum EqualityKey implements TotalFunction {
  INSTANCE;

  @Override
  public @Nullable Object apply(@Nullable Object[] operands, GraphContext context) {
    return Equality.key(operands[0]);
  }

  @Override
  public String toString() {
    return "key";
  }
}
