package io.tendrilgraph.process.json.translate;

import io.tendrilgraph.process.expr.Computed;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.json.model.Place;
import io.tendrilgraph.process.json.value.Arithmetic;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An arithmetic operator whose errors say where it was written. */
record Calculating(Arithmetic operator, Place place) implements Computed.Operation {
  @Override
  public Number apply(@Nullable Object[] operands) {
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
  record SackSum(Place place) implements Computed.Operation {
    @Override
    public Object apply(@Nullable Object[] operands) {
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
