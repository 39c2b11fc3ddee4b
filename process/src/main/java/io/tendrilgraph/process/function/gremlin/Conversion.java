package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.function.UnaryFunction;
import io.tendrilgraph.process.value.GraphContext;
import java.math.BigInteger;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.util.DatetimeHelper;
import org.jspecify.annotations.Nullable;

/** {@code asString()}, {@code asBool()} and {@code asDate()}. */
public enum Conversion implements UnaryFunction {
  STRING("asString", "String"),
  /** As {@link #STRING}, but a list gives a list of strings. */
  STRINGS("local.asString", "String"),
  BOOLEAN("asBool", "Boolean"),
  DATE("asDate", "OffsetDateTime");

  private final String step;
  private final String target;

  Conversion(String step, String target) {
    this.step = step;
    this.target = target;
  }

  @Override
  public Object apply(@Nullable Object value, GraphContext context) {
    if (value == null) {
      throw cannotParse("null");
    }
    return switch (this) {
      case STRING -> toText(value, context);
      case STRINGS -> Items.isSequence(value) ? toTexts(value, context) : toText(value, context);
      case BOOLEAN -> toBoolean(value);
      case DATE -> toDate(value);
    };
  }

  private static String toText(Object value, GraphContext context) {
    String text = value.toString();
    context.requireRoom(text.length());
    return text;
  }

  private static List<Object> toTexts(Object items, GraphContext context) {
    List<Object> texts = new ArrayList<>();
    Items.of(items).forEachRemaining(item -> texts.add(STRING.apply(item, context)));
    return texts;
  }

  private Boolean toBoolean(Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    if (value instanceof Number number) {
      return Math.abs(number.doubleValue()) > 0;
    }
    if (!(value instanceof String text)) {
      throw cannotParse(value.getClass().getName());
    }
    boolean isTrue = text.trim().equalsIgnoreCase("true");
    if (!isTrue && !text.trim().equalsIgnoreCase("false")) {
      throw cannotParse(text);
    }
    return isTrue;
  }

  private OffsetDateTime toDate(Object value) {
    OffsetDateTime date = Dates.of(value);
    if (date != null) {
      return date;
    }
    if (value instanceof String text) {
      try {
        return DatetimeHelper.parse(text);
      } catch (DateTimeParseException notADate) {
        throw (IllegalArgumentException) cannotParse(text).initCause(notADate);
      }
    }
    if (value instanceof BigInteger big && big.bitLength() >= Long.SIZE) {
      throw cannotParse(big);
    }
    if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte
        || value instanceof BigInteger) {
      return Instant.ofEpochMilli(((Number) value).longValue()).atOffset(ZoneOffset.UTC);
    }
    throw cannotParse(value.getClass().getName());
  }

  private IllegalArgumentException cannotParse(Object what) {
    return new IllegalArgumentException("Can't parse " + what + " as " + target + ".");
  }

  @Override
  public String toString() {
    return step;
  }
}
