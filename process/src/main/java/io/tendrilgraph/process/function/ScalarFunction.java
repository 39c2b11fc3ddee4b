package io.tendrilgraph.process.function;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A function of values. */
public interface ScalarFunction extends Serializable {
  /** Any of the operands, and the result, may be {@link GraphReader#ABSENT}. */
  @Nullable Object apply(@Nullable Object[] operands);
}
