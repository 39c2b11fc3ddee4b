package io.tendrilgraph.process.value;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on longs and doubles, to which other numbers are {@linkplain Numbers#widen widened}.
 *
 * <p>Two longs give a long, except in a division or a power. An overflow, a zero divisor, and a
 * result that is not finite though the operands are, are faults. Each {@link Option} changes one of
 * these.
 */
public record NumberArithmetic(Set<Option> options) implements Arithmetic {
  /** A way in which a language differs. */
  public enum Option {
    /** A result that does not fit in a long is a double. */
    OVERFLOW_TO_DOUBLE,
    /** The sum of a stream that does not fit in a long is a double. */
    SUM_OVERFLOW_TO_DOUBLE,
    /** A long divided by a long is a long, rounded towards zero. */
    TRUNCATING_DIVISION,
    /** Every result that is whole is a long. */
    WHOLE_RESULTS_AS_LONGS,
    /** Only longs have a remainder. */
    WHOLE_REMAINDER_ONLY,
    /** An infinite result is a fault even if an operand was infinite. */
    NO_INFINITY,
    /** An infinity or a NaN may be divided by zero. */
    NON_FINITE_DIVIDES_BY_ZERO
  }

  public NumberArithmetic(Option... options) {
    this(
        Arrays.stream(options)
            .collect(Collectors.toCollection(() -> EnumSet.noneOf(Option.class))));
  }

  @Override
  public Number apply(Operation operation, Number a, Number b) {
    double x = a.doubleValue();
    double y = b.doubleValue();
    if (dividesByZero(operation, x, y)) {
      throw new ArithmeticFault(ArithmeticFault.Kind.DIVISION_BY_ZERO, operation, a, b);
    }
    if (Numbers.widen(a) instanceof Long m && Numbers.widen(b) instanceof Long n) {
      try {
        Long whole = onLongs(operation, m, n);
        if (whole != null) {
          return whole;
        }
      } catch (ArithmeticException overflow) {
        if (!options.contains(Option.OVERFLOW_TO_DOUBLE)) {
          throw new ArithmeticFault(ArithmeticFault.Kind.OVERFLOW, operation, a, b);
        }
      }
    } else if (operation == Operation.REMAINDER && options.contains(Option.WHOLE_REMAINDER_ONLY)) {
      throw new ArithmeticFault(ArithmeticFault.Kind.NOT_WHOLE, operation, a, b);
    }
    double result = operation.onDoubles(x, y);
    if (!Double.isFinite(result)
        && ((Double.isFinite(x) && Double.isFinite(y))
            || (Double.isInfinite(result) && options.contains(Option.NO_INFINITY)))) {
      throw new ArithmeticFault(ArithmeticFault.Kind.NOT_FINITE, operation, a, b);
    }
    return options.contains(Option.WHOLE_RESULTS_AS_LONGS)
        ? Numbers.canonical(result)
        : (Number) result;
  }

  private boolean dividesByZero(Operation operation, double x, double y) {
    return switch (operation) {
      case ADD, SUBTRACT, MULTIPLY -> false;
      case DIVIDE, REMAINDER ->
          y == 0 && (Double.isFinite(x) || !options.contains(Option.NON_FINITE_DIVIDES_BY_ZERO));
      case POWER -> x == 0 && y < 0;
    };
  }

  /** Null where the operation is done in doubles. */
  private @Nullable Long onLongs(Operation operation, long m, long n) {
    return switch (operation) {
      case ADD -> Math.addExact(m, n);
      case SUBTRACT -> Math.subtractExact(m, n);
      case MULTIPLY -> Math.multiplyExact(m, n);
      case REMAINDER -> m % n;
      case DIVIDE -> dividesAsLongs(m, n) ? (Long) (n == -1 ? Math.negateExact(m) : m / n) : null;
      case POWER -> null;
    };
  }

  private boolean dividesAsLongs(long m, long n) {
    return options.contains(Option.TRUNCATING_DIVISION)
        || (options.contains(Option.WHOLE_RESULTS_AS_LONGS) && m % n == 0);
  }

  @Override
  public Total newSum() {
    return new ExactTotal(this, /* isMean= */ false);
  }

  @Override
  public Total newMean() {
    return new ExactTotal(this, /* isMean= */ true);
  }
}
