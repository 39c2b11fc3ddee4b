package io.tendrilgraph.process.plan;

import io.tendrilgraph.process.value.ValueTest;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Stands for an operand that is given only when a cached plan is run: an id, or the test of a
 * property. The optimiser sees parameters, so no rule can depend on their values. Operators never
 * see them.
 */
public record Parameter(int index) implements ValueTest {
  @Override
  public Predicate<@Nullable Object> compile() {
    throw new IllegalStateException("The parameter " + this + " is not bound");
  }

  /** The test that this stands for. */
  public ValueTest in(List<?> arguments) {
    return (ValueTest) arguments.get(index);
  }

  @Override
  public String toString() {
    return "?" + index;
  }
}
