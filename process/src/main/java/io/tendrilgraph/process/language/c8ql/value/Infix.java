package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.function.ScalarFunction;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.value.GraphContext;
import java.util.ArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The operators on numbers. Their operands are cast. */
public enum Infix {
  PLUS("+"),
  MINUS("-"),
  TIMES("*"),
  DIVIDED_BY("/"),
  MODULO("%"),
  RANGE("..");

  private final String symbol;

  Infix(String symbol) {
    this.symbol = symbol;
  }

  public static Infix of(String symbol) {
    return Arrays.stream(values())
        .filter(each -> each.symbol.equals(symbol))
        .findFirst()
        .orElseThrow();
  }

  public ScalarFunction in(Context context, Position at) {
    return new Use(this, context, at);
  }

  /**
   * Arithmetic on Longs and Doubles, exact while the result is a Long. Null if it is not finite.
   */
  public @Nullable Number on(Number a, Number b) {
    Long exact = a instanceof Long x && b instanceof Long y ? exactly(x, y) : null;
    if (exact != null) {
      return exact;
    }
    double x = a.doubleValue();
    double y = b.doubleValue();
    return Casts.finite(
        switch (this) {
          case PLUS -> x + y;
          case MINUS -> x - y;
          case TIMES -> x * y;
          case DIVIDED_BY -> x / y;
          case MODULO -> x % y;
          case RANGE -> Double.NaN;
        });
  }

  private @Nullable Long exactly(long x, long y) {
    try {
      return switch (this) {
        case PLUS -> Math.addExact(x, y);
        case MINUS -> Math.subtractExact(x, y);
        case TIMES -> Math.multiplyExact(x, y);
        case DIVIDED_BY -> y != 0 && x % y == 0 && x != Long.MIN_VALUE ? (Long) (x / y) : null;
        case MODULO -> y == 0 ? null : (Long) (x % y);
        case RANGE -> null;
      };
    } catch (ArithmeticException overflow) {
      return null;
    }
  }

  private record Use(Infix operator, Context context, Position at) implements ScalarFunction {
    @Override
    public @Nullable Object apply(@Nullable Object[] operands, GraphContext unused) {
      Number a = Casts.number(operands[0]);
      Number b = Casts.number(operands[1]);
      if (operator == RANGE) {
        Counting range = new Counting(a.longValue(), b.longValue());
        context
            .room()
            .accept(
                range.size() == Integer.MAX_VALUE
                    ? Long.MAX_VALUE
                    : (long) range.size() * Context.BYTES_PER_MEMBER);
        Interruption.poll();
        return new ArrayList<>(range);
      }
      Number result = operator.on(a, b);
      if (result == null) {
        context.warn(
            b.doubleValue() == 0
                ? "division by zero"
                : "the result of " + operator.symbol + " is out of range",
            at);
      }
      return result;
    }

    @Override
    public String toString() {
      return operator.symbol;
    }
  }
}
