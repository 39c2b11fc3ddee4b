package io.tendrilgraph.process.language.json.value;

import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.Numbers;
import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;
import org.jspecify.annotations.Nullable;

/** The operators, which take numbers only. Whole numbers stay whole, except in a division. */
public enum Arithmetic {
  ADD,
  SUB,
  MUL,
  DIV,
  MOD,
  NEG;

  /**
   * Applies the operator; {@link #NEG} ignores its second operand.
   *
   * @throws ArithmeticException with what is wrong, as the end of a sentence
   */
  public Number apply(@Nullable Object first, @Nullable Object second) {
    Number a = number(first);
    Number b = number(second);
    if ((this == DIV || this == MOD) && b.doubleValue() == 0) {
      throw new ArithmeticException("divides by zero");
    }
    return switch (this) {
      case ADD -> either(a, b, Math::addExact, Double::sum);
      case SUB -> either(a, b, Math::subtractExact, (x, y) -> x - y);
      case MUL -> either(a, b, Math::multiplyExact, (x, y) -> x * y);
      case DIV -> finite(a.doubleValue() / b.doubleValue());
      case MOD -> remainder(a, b);
      case NEG -> either(a, a, (x, y) -> Math.negateExact(x), (x, y) -> -x);
    };
  }

  private static Number either(
      Number a, Number b, LongBinaryOperator whole, DoubleBinaryOperator real) {
    if (!(a instanceof Long x && b instanceof Long y)) {
      return finite(real.applyAsDouble(a.doubleValue(), b.doubleValue()));
    }
    try {
      return whole.applyAsLong(x, y);
    } catch (ArithmeticException overflow) {
      throw new ArithmeticException("overflows 64 bits");
    }
  }

  private static Number remainder(Number a, Number b) {
    if (a instanceof Long x && b instanceof Long y) {
      return x % y;
    }
    throw new ArithmeticException("needs whole numbers");
  }

  private static Number finite(double result) {
    if (Double.isInfinite(result)) {
      throw new ArithmeticException("overflows 64 bits");
    }
    return result;
  }

  private static Number number(@Nullable Object value) {
    if (value instanceof Number number) {
      return Numbers.widen(number);
    }
    throw new ArithmeticException(
        "needs numbers, and got "
            + (value == null ? "null or a missing property" : Excerpt.of(value)));
  }
}
