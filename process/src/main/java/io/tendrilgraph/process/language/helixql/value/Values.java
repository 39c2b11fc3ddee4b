package io.tendrilgraph.process.language.helixql.value;

import io.tendrilgraph.process.function.TotalFunction;
import io.tendrilgraph.process.language.Parameters;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.Ordering;
import io.tendrilgraph.process.value.PlainValues;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/** The forms that a value takes for its different uses. */
public enum Values implements TotalFunction {
  /** A plain value. */
  SHOW,

  /** For {@link Ordering}. */
  SORT_KEY,
  /** A list, which is empty for null, and has any other single value as its item. */
  ITEMS;

  @Override
  public @Nullable Object apply(@Nullable Object[] operands, GraphContext context) {
    Object value = operands[0] == Expr.NOTHING ? null : operands[0];
    return switch (this) {
      case SHOW -> PlainValues.of(value, Values::show);

      case SORT_KEY -> operands[0] == Expr.NOTHING ? Ordering.MISSING : value;
      case ITEMS ->
          value == null
              ? List.of()
              : Objects.requireNonNullElse(PlainValues.items(value), List.of(value));
    };
  }

  /** The id that a value is or has, as HelixQL spells it; else null. */
  public static @Nullable String idText(@Nullable Object value) {
    if (value instanceof Number) {
      return Objects.toString(Numbers.whole(value), null);
    }
    if (value instanceof Element element) {
      return element.id().toString();
    }
    return value instanceof String || value instanceof UUID ? value.toString() : null;
  }

  /**
   * The date that a value is: one of Java's, RFC 3339 text, a day in UTC, or epoch milliseconds;
   * else null.
   */
  public static @Nullable OffsetDateTime date(@Nullable Object value) {
    if (value instanceof String text) {
      try {
        return text.length() > "0000-00-00".length()
            ? OffsetDateTime.parse(text)
            : LocalDate.parse(text).atStartOfDay().atOffset(ZoneOffset.UTC);
      } catch (DateTimeParseException notADate) {
        return null;
      }
    }
    Long millis = Numbers.whole(value);
    Instant instant = millis != null ? Instant.ofEpochMilli(millis) : PlainValues.instant(value);
    return instant == null ? null : instant.atOffset(ZoneOffset.UTC);
  }

  private static @Nullable Object show(Object value) {
    Instant instant = PlainValues.instant(value);
    return instant != null ? instant.toString() : value instanceof Element ? idText(value) : value;
  }

  @Override
  public boolean keepsValues() {
    return this == SORT_KEY;
  }

  @Override
  public String toString() {
    return Parameters.spell(this);
  }
}
