package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.error.ErrorCode;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.value.JsonText;
import io.tendrilgraph.process.value.Numbers;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Any value as a boolean, a number or text. */
public final class Casts {

  /** Between these a fraction is written without an exponent. */
  private static final double LEAST_PLAIN = 1e-6;

  private static final double MOST_PLAIN = 1e21;

  private Casts() {}

  public static boolean isTrue(@Nullable Object value) {
    if (value instanceof Number number) {
      return number.doubleValue() != 0;
    }
    return value instanceof Boolean truth ? truth : value != null && !value.equals("");
  }

  /** The number that text spells, if it is finite; else null. */
  public static @Nullable Number parse(String text) {
    Number number = Numbers.parse(text);
    return number instanceof Double real ? finite(real) : number;
  }

  private static @Nullable Number finite(double number) {
    return Double.isFinite(number) ? Numbers.canonical(number) : null;
  }

  /** A Long or a Double. */
  static Number number(@Nullable Object value) {
    if (value instanceof Number number) {
      return Numbers.widen(number);
    }
    if (value instanceof String text) {
      return Objects.requireNonNullElse(parse(text.strip()), 0L);
    }
    if (value instanceof List<?> array && array.size() == 1) {
      return number(array.get(0));
    }
    return Objects.equals(value, true) ? 1L : 0L;
  }

  /** Null is empty, and arrays and objects are JSON. */
  static String text(@Nullable Object value) {
    if (value instanceof Double real) {
      BigDecimal digits = BigDecimal.valueOf(real).stripTrailingZeros();
      double size = Math.abs(real);
      return size >= LEAST_PLAIN && size < MOST_PLAIN
          ? digits.toPlainString()
          : digits.toString().toLowerCase(Locale.ROOT);
    }
    if (C8qlRules.isScalar(value)) {
      return Objects.toString(value, "");
    }
    try {
      return JsonText.write(Documents.show(value));
    } catch (UncheckedIOException tooDeep) {
      throw new QueryException(
          ErrorCode.INVALID_QUERY, "A value is nested too deeply to be written as text.", tooDeep);
    }
  }
}
