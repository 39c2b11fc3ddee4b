package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.function.UnaryFunction;
import io.tendrilgraph.process.value.GraphContext;
import java.time.OffsetDateTime;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.tinkerpop.gremlin.process.traversal.GType;
import org.apache.tinkerpop.gremlin.util.NumberHelper;
import org.jspecify.annotations.Nullable;

/**
 * {@code asNumber()}: a number, the number that a string spells, or a date's milliseconds.
 *
 * @param type what to cast the number to, if anything
 */
public record AsNumber(@Nullable GType type) implements UnaryFunction {
  @Override
  public @Nullable Object apply(@Nullable Object value, GraphContext context) {
    if (value == null) {
      return null;
    }
    Number number = toNumber(value);
    return type == null ? number : cast(number, type);
  }

  private static Number cast(Number number, GType type) {
    // NumberHelper formats an error's message before it knows of one, which is most of its work.
    if (number instanceof Integer || number instanceof Long || number instanceof Double) {
      double near = number.doubleValue();
      if (type == GType.INT && Math.abs(near) <= Integer.MAX_VALUE) {
        return number.intValue();
      }
      if (type == GType.LONG && Math.abs(near) < 0x1p63) {
        return number.longValue();
      }
    }
    return NumberHelper.castTo(number, type);
  }

  private static Number toNumber(Object value) {
    if (value instanceof Number number) {
      return number;
    }
    if (value instanceof String text) {
      String digits = text.trim();
      if (!NumberUtils.isCreatable(digits)) {
        throw new NumberFormatException("Can't parse string '" + text + "' as number.");
      }
      return NumberUtils.createNumber(digits);
    }
    OffsetDateTime date = Dates.of(value);
    if (date == null) {
      throw new IllegalArgumentException(
          "Can't parse type " + value.getClass().getSimpleName() + " as number.");
    }
    return date.toInstant().toEpochMilli();
  }

  @Override
  public String toString() {
    return type == null ? "asNumber" : "asNumber(" + type + ")";
  }
}
