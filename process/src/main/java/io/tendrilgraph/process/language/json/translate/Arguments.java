package io.tendrilgraph.process.language.json.translate;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.language.json.syntax.JsonPath;
import io.tendrilgraph.process.language.json.syntax.ParameterType;
import io.tendrilgraph.process.value.Excerpt;
import io.tendrilgraph.process.value.Nesting;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.PlainValues;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The parameter values that an entry sees: the request's, and those of any enclosing loop. */
public final class Arguments {
  private final Map<?, ?> values;
  private final @Nullable Arguments outer;

  private Arguments(Map<?, ?> values, @Nullable Arguments outer) {
    this.values = values;
    this.outer = outer;
  }

  /** Takes values from JSON or from Java, and converts those that have a declared type. */
  public static Arguments of(
      Map<String, ?> given, Map<String, ParameterType> types, Nesting nesting) {
    Map<String, @Nullable Object> values = new HashMap<>();
    given.forEach((name, value) -> values.put(name, normal(value, nesting, 0)));
    types.forEach(
        (name, type) -> {
          if (!values.containsKey(name)) {
            throw QueryException.invalid(
                "The parameter " + Excerpt.of(name) + " is declared, but was not sent.");
          }
          values.put(name, typed(values.get(name), type, Excerpt.shorten(name)));
        });
    return new Arguments(values, null);
  }

  /** The parameters for each turn of a loop over an array of objects. */
  public List<Arguments> each(String name, JsonPath place) {
    if (get(name, place) instanceof List<?> items
        && items.stream().allMatch(Map.class::isInstance)) {
      return items.stream().map(item -> new Arguments((Map<?, ?>) item, this)).toList();
    }
    throw place.invalid("the parameter " + Excerpt.of(name) + " must be an array of objects.");
  }

  public boolean has(String name) {
    return values.containsKey(name) || (outer != null && outer.has(name));
  }

  @Nullable Object get(String name, JsonPath place) {
    if (values.containsKey(name)) {
      return values.get(name);
    }
    if (outer == null) {
      throw QueryException.invalid(notSent(name, place));
    }
    return outer.get(name, place);
  }

  static String notSent(String name, JsonPath place) {
    return place.describe("the parameter " + Excerpt.of(name) + " was not sent.");
  }

  /** Converts a Java value to the types that JSON steps have. */
  private static @Nullable Object normal(@Nullable Object value, Nesting nesting, int depth) {
    if (depth > nesting.limit()) {
      throw nesting.exceededBy("A parameter");
    }
    if (value instanceof Number number) {
      return number instanceof Float ? number : Numbers.widen(number);
    }
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      map.forEach((key, each) -> fields.put(String.valueOf(key), normal(each, nesting, depth + 1)));
      return fields;
    }
    List<?> items = PlainValues.items(value);
    if (items != null) {
      List<@Nullable Object> copy = new ArrayList<>(items.size());
      items.forEach(item -> copy.add(normal(item, nesting, depth + 1)));
      return copy;
    }
    Instant instant = PlainValues.instant(value);
    if (instant != null) {
      return instant.atOffset(ZoneOffset.UTC);
    }
    return value instanceof UUID ? value : PlainValues.of(value);
  }

  private static @Nullable Object typed(@Nullable Object value, ParameterType type, String name) {
    if (type.base() == ParameterType.Base.VALUE) {
      return value;
    }
    Object converted =
        switch (type.base()) {
          case BOOL -> value instanceof Boolean ? value : null;
          case I64 -> value instanceof Long ? value : null;
          case F64 -> value instanceof Number number ? (Object) number.doubleValue() : null;
          case F32 ->
              value instanceof Number number && !Float.isInfinite(number.floatValue())
                  ? (Object) number.floatValue()
                  : null;
          case STRING -> value instanceof String ? value : null;
          case DATE_TIME -> dateTime(value);
          case OBJECT -> value instanceof Map ? value : null;
          case ARRAY -> value instanceof List<?> items ? typedItems(items, type, name) : null;
          case BYTES, VALUE -> null;
        };
    if (converted == null) {
      throw QueryException.invalid(
          "The parameter "
              + name
              + " is declared as "
              + type.base().description()
              + ", but is "
              + Excerpt.of(value)
              + ".");
    }
    return converted;
  }

  private static List<@Nullable Object> typedItems(List<?> items, ParameterType type, String name) {
    List<@Nullable Object> converted = new ArrayList<>(items.size());
    for (Object item : items) {
      converted.add(
          typed(item, Objects.requireNonNull(type.item()), name + "[" + converted.size() + "]"));
    }
    return converted;
  }

  /** The format's dates are whole milliseconds. */
  private static @Nullable OffsetDateTime dateTime(@Nullable Object value) {
    try {
      Instant instant =
          value instanceof String text
              ? OffsetDateTime.parse(text.replace(' ', 'T')).toInstant()
              : value instanceof Long millis
                  ? Instant.ofEpochMilli(millis)
                  : PlainValues.instant(value);
      return instant == null
          ? null
          : Instant.ofEpochMilli(instant.toEpochMilli()).atOffset(ZoneOffset.UTC);
    } catch (DateTimeParseException | ArithmeticException notADate) {
      return null;
    }
  }
}
