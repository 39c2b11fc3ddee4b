package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.value.GraphContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How many of an array's members must pass a comparison. */
public enum Quantifier {
  ALL,
  ANY,
  NONE;

  /** The operation on an array and an operand. It is false for any other value than an array. */
  public ScalarFunction of(Comparison comparison) {
    return new Quantified(this, comparison);
  }

  private boolean holds(List<?> array, Comparison comparison, @Nullable Object operand) {
    Interruption.poll();
    for (Object member : array) {
      if (comparison.holds(member, operand) != (this == ALL)) {
        return this == ANY;
      }
    }
    return this != ANY;
  }

  private record Quantified(Quantifier quantifier, Comparison comparison)
      implements ScalarFunction {
    @Override
    public Boolean apply(@Nullable Object[] operands, GraphContext context) {
      return operands[0] instanceof List<?> array
          && quantifier.holds(array, comparison, operands[1]);
    }

    @Override
    public boolean isDeterministic() {
      return true;
    }

    @Override
    public boolean canFail() {
      return comparison.canFail();
    }

    @Override
    public String toString() {
      return quantifier + " " + comparison;
    }
  }
}
