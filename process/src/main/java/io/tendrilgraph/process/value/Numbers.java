package io.tendrilgraph.process.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Every number is a whole one of 64 bits or a double, and compares exactly with either. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

  private Numbers() {}

  /** A Long for a number of a whole type that fits one, and otherwise the nearest Double. */
  public static Number widen(Number number) {
    if (number instanceof Long || number instanceof Double) {
      return number;
    }
    if (number instanceof Integer
        || number instanceof Short
        || number instanceof Byte
        || (number instanceof BigInteger big && big.bitLength() < Long.SIZE)) {
      return number.longValue();
    }
    return number.doubleValue();
  }

  /** As {@link #widen}, but a Long for every number that equals one. */
  public static Number canonical(Number number) {
    Number wide = widen(number);
    if (wide instanceof Double real && compare(real.longValue(), real) == 0) {
      return real.longValue();
    }
    return wide;
  }

  /** The whole number that a value equals, or null. */
  public static @Nullable Long whole(@Nullable Object value) {
    return value instanceof Number number && canonical(number) instanceof Long whole ? whole : null;
  }

  /** The Long, or else the Double, that decimal text spells; null for other text. */
  public static @Nullable Number parse(String text) {
    if (!DECIMAL.matcher(text).matches()) {
      return null;
    }
    try {
      return Long.valueOf(text);
    } catch (NumberFormatException notWhole) {
      return Double.valueOf(text);
    }
  }

  public static boolean isNaN(@Nullable Object value) {
    return value instanceof Number number && Double.isNaN(number.doubleValue());
  }

  /** A total order, in which the two zeros are equal and NaN comes last. */
  public static int compare(Number first, Number second) {
    Number a = widen(first);
    Number b = widen(second);
    if (a instanceof Long x && b instanceof Long y) {
      return Long.compare(x, y);
    }
    int rough = Double.compare(a.doubleValue() + 0.0, b.doubleValue() + 0.0);
    // Past 2^53 a double stands for several whole numbers.
    return rough != 0 || (a instanceof Double && b instanceof Double)
        ? rough
        : exactly(a).compareTo(exactly(b));
  }

  private static BigDecimal exactly(Number wide) {
    return wide instanceof Long whole ? new BigDecimal(whole) : new BigDecimal(wide.doubleValue());
  }
}
