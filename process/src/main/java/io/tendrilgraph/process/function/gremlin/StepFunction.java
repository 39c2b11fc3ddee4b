package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.function.UnaryFunction;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.store.read.GraphReader;
import org.jspecify.annotations.Nullable;

/**
 * A step that takes its input and some arguments, which may come from child traversals. Its first
 * operand is the input, once it has been through {@link CheckedInput}.
 */
public interface StepFunction extends ScalarFunction {
  /** Raises the step's error for an input that it does not take. */
  void check(@Nullable Object input);

  @Override
  default boolean isDeterministic() {
    return true;
  }

  @Override
  default boolean alwaysGivesResult() {
    return true;
  }

  /** One of the operands after the first. It is an error for a child to have given none. */
  static @Nullable Object argument(@Nullable Object[] operands, int position) {
    if (operands[position] == GraphReader.ABSENT) {
      Object input = operands[0];
      throw new IllegalArgumentException(
          "The provided traverser does not map to a value: "
              + input
              + "["
              + (input == null ? "null" : input.getClass().getSimpleName())
              + "]->argument "
              + position);
    }
    return operands[position];
  }

  /** A step's input, checked before any of the step's children is run. */
  record CheckedInput(StepFunction step) implements UnaryFunction {
    @Override
    public @Nullable Object apply(@Nullable Object value, GraphContext context) {
      step.check(value);
      return value;
    }

    @Override
    public String toString() {
      return "current";
    }
  }
}
