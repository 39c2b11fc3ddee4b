package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.ValueRules;
import org.jspecify.annotations.Nullable;

/** Gives a value's {@linkplain ValueRules#key hash key}. */
public record EqualityKey(ValueRules rules) implements TotalFunction {
  @Override
  public @Nullable Object apply(@Nullable Object[] operands, GraphContext context) {
    return rules.in(context).key(operands[0]);
  }

  @Override
  public boolean acceptsRefs() {
    return rules.acceptsRefs();
  }

  @Override
  public String toString() {
    return "key";
  }
}
