package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.value.GraphContext;
import org.jspecify.annotations.Nullable;

/** {@code concat()}. It passes over nulls, and gives null if there is nothing else. */
public enum Concat implements StepFunction {
  INSTANCE;

  @Override
  public void check(@Nullable Object input) {
    if (input != null && !(input instanceof String)) {
      throw new IllegalArgumentException(
          "String concat() can only take string as argument, encountered " + input.getClass());
    }
  }

  @Override
  public @Nullable Object apply(@Nullable Object[] operands, GraphContext context) {
    String joined = (String) operands[0];
    for (int i = 1; i < operands.length; i++) {
      String part = (String) StepFunction.argument(operands, i);
      if (joined == null) {
        joined = part;
      } else if (part != null) {
        context.requireRoom((long) joined.length() + part.length());
        joined = joined.concat(part);
      }
    }
    return joined;
  }

  @Override
  public String toString() {
    return "concat";
  }
}
