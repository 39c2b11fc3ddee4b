package io.tendrilgraph.process.language.json.translate;

import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.language.json.syntax.JsonPath;
import io.tendrilgraph.process.language.json.value.Arithmetic;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.GraphContext;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An arithmetic operator whose errors say where it was written. */
record Calculating(Arithmetic operator, JsonPath place) implements ScalarFunction {
  @Override
  public Number apply(@Nullable Object[] operands, GraphContext context) {
    return apply(operands);
  }

  @Override
  public boolean isDeterministic() {
    return true;
  }

  Number apply(@Nullable Object[] operands) {
    try {
      return operator.apply(operands[0], operands[operands.length - 1]);
    } catch (ArithmeticException fault) {
      throw place.invalid("this " + fault.getMessage() + ".");
    }
  }

  @Override
  public String toString() {
    return operator.name().toLowerCase(Locale.ROOT);
  }

  /** Adds a property to a sack. A missing property changes nothing, and an unset sack is 0. */
  record SackSum(JsonPath place) implements ScalarFunction {
    @Override
    public Object apply(@Nullable Object[] operands, GraphContext context) {
      return operands[1] == Expr.NOTHING
          ? Expr.NOTHING
          : new Calculating(Arithmetic.ADD, place)
              .apply(new Object[] {Objects.requireNonNullElse(operands[0], 0L), operands[1]});
    }

    @Override
    public String toString() {
      return "add";
    }
  }
}
