package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.store.read.ValueVector;
import org.jspecify.annotations.Nullable;

/**
 * A number that changes, held unboxed while it is an Integer, a Long or a Double other than NaN.
 */
abstract class UnboxedNumber {
  /** A type of {@link ValueVector}'s. It is {@code OBJECT} for any other value, and for null. */
  byte type = ValueVector.OBJECT;

  long whole;
  double real;
  private @Nullable Object other;

  final boolean isWhole() {
    return type == ValueVector.INT || type == ValueVector.LONG;
  }

  final @Nullable Object get() {
    return switch (type) {
      case ValueVector.INT -> Integer.valueOf((int) whole);
      case ValueVector.LONG -> Long.valueOf(whole);
      case ValueVector.DOUBLE -> Double.valueOf(real);
      default -> other;
    };
  }

  final void set(@Nullable Object value) {
    if (value instanceof Integer || value instanceof Long) {
      type = value instanceof Integer ? ValueVector.INT : ValueVector.LONG;
      whole = ((Number) value).longValue();
    } else if (value instanceof Double number && !number.isNaN()) {
      type = ValueVector.DOUBLE;
      real = number;
    } else {
      type = ValueVector.OBJECT;
      other = value;
    }
  }

  /** The nearest double to an unboxed value. */
  final double asDouble() {
    return type == ValueVector.DOUBLE ? real : (double) whole;
  }
}
