package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.function.UnaryFunction;
import io.tendrilgraph.process.value.GraphContext;
import org.jspecify.annotations.Nullable;

/** {@code tail(local)}: the last items of a value, kept as {@link LocalRange} keeps them. */
public record LocalTail(long count) implements UnaryFunction {
  @Override
  public @Nullable Object apply(@Nullable Object value, GraphContext context) {
    long size = Items.count(value);
    return new LocalRange(size - count, size).apply(value, context);
  }

  @Override
  public String toString() {
    return "tail(local," + count + ")";
  }
}
