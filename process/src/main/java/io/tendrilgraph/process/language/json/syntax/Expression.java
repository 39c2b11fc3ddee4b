package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.process.function.MathFunction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a value for a row. */
public sealed interface Expression {
  /** A value as it was written. */
  record Literal(@Nullable Object value) implements Expression {}

  /** A property or virtual field of the current element. */
  record Read(String property) implements Expression {}

  /** A parameter's value. */
  record Parameter(String name, JsonPath place) implements Expression {}

  /** When the request began. */
  enum Now implements Expression {
    MILLISECONDS,
    DATE_TIME
  }

  /** An operator and its operands. */
  record Calculation(MathFunction operator, List<Expression> operands, JsonPath place)
      implements Expression {}

  /** The result that goes with the first criterion to hold. */
  record Conditional(List<Criterion> criteria, List<Expression> results, Expression otherwise)
      implements Expression {}
}
