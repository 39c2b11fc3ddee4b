package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.Equality;
import org.jspecify.annotations.Nullable;

/** Gives a value's {@link Equality#key}. */
public enum EqualityKey implements ScalarFunction {
  INSTANCE;

  @Override
  public @Nullable Object apply(@Nullable Object[] operands) {
    return Equality.key(operands[0]);
  }

  @Override
  public String toString() {
    return "key";
  }
}
