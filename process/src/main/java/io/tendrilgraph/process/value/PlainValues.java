package io.tendrilgraph.process.value;

import com.fasterxml.jackson.databind.JsonNode;
import io.tendrilgraph.process.error.ErrorCode;
import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.store.read.MultipleValues;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/**
 * Plain values are those that JSON and every Gremlin driver can carry: null, booleans, numbers,
 * strings, and lists and string-keyed maps of them.
 */
public final class PlainValues {
  private static final DateTimeFormatter DATE_TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSS'Z'", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private PlainValues() {}

  /** JSON as a plain value. A whole number that fits is a Long, any other a Double. */
  public static @Nullable Object ofJson(JsonNode json) {
    if (json.isObject()) {
      return ofJsonObject(json);
    }
    if (json.isArray()) {
      List<@Nullable Object> items = new ArrayList<>(json.size());
      json.forEach(item -> items.add(ofJson(item)));
      return items;
    }
    if (json.isIntegralNumber() && json.canConvertToLong()) {
      return json.longValue();
    }
    if (json.isNumber()) {
      if (Double.isInfinite(json.doubleValue())) {
        throw new QueryException(
            ErrorCode.INVALID_QUERY_JSON, "A parameter holds a number too large for 64 bits.");
      }
      return json.doubleValue();
    }
    return json.isBoolean() ? (Object) json.booleanValue() : json.textValue();
  }

  public static Map<String, @Nullable Object> ofJsonObject(JsonNode json) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    json.properties().forEach(field -> fields.put(field.getKey(), ofJson(field.getValue())));
    return fields;
  }

  /** Any value as it is shown: an element as its id, a date as UTC text, bytes as numbers. */
  public static @Nullable Object of(@Nullable Object value) {
    return of(value, each -> each);
  }

  /** How a language shows the values that it has a form of its own for. */
  public interface Style {
    /**
     * The plain form of a value that is no scalar, list or map; or the value itself, for the usual
     * form.
     */
    @Nullable Object show(Object value);
  }

  /** As {@link #of(Object)}, with a language's own forms at any depth. */
  public static @Nullable Object of(@Nullable Object value, Style style) {
    if (value == null || isScalar(value)) {
      return value;
    }
    // Testing for a class is far quicker than for an interface that an object turns out to lack.
    if (value instanceof ArrayList<?> items) {
      return ofItems(items, style);
    }
    if (value instanceof Map<?, ?> map) {
      Interruption.poll();
      Map<String, @Nullable Object> fields = new LinkedHashMap<>(map.size() * 2);
      map.forEach((key, each) -> fields.put(String.valueOf(of(key, style)), of(each, style)));
      return fields;
    }
    List<?> items = items(value);
    if (items != null) {
      return ofItems(items, style);
    }
    Object own = style.show(value);
    if (own != value) {
      return own;
    }
    if (value instanceof Element element) {
      return of(element.id());
    }
    ByteBuffer bytes = bytes(value);
    if (bytes != null) {
      return IntStream.range(bytes.position(), bytes.limit())
          .mapToObj(i -> Byte.toUnsignedLong(bytes.get(i)))
          .toList();
    }
    Instant instant = instant(value);
    return instant == null ? value.toString() : DATE_TIME.format(instant);
  }

  private static List<?> ofItems(List<?> items, Style style) {
    Interruption.poll();
    List<@Nullable Object> plain = new ArrayList<>(items.size());
    for (Object item : items) {
      plain.add(of(item, style));
    }
    return plain;
  }

  /** Whether a value is a string, a number or a boolean. */
  public static boolean isScalar(@Nullable Object value) {
    return value instanceof String || value instanceof Number || value instanceof Boolean;
  }

  /** The items of a collection, or of an array other than one of bytes; else null. */
  public static @Nullable List<?> items(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return items instanceof List<?> list ? list : new ArrayList<>(items);
    }
    if (value == null || value instanceof byte[] || !value.getClass().isArray()) {
      return null;
    }
    return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
  }

  /** The bytes of an array or a buffer; else null. */
  public static @Nullable ByteBuffer bytes(@Nullable Object value) {
    if (value instanceof byte[] array) {
      return ByteBuffer.wrap(array);
    }
    return value instanceof ByteBuffer buffer ? buffer : null;
  }

  /** The moment that a value of any date type with a zone stands for; else null. */
  public static @Nullable Instant instant(@Nullable Object value) {
    if (value instanceof OffsetDateTime dateTime) {
      return dateTime.toInstant();
    }
    if (value instanceof ZonedDateTime dateTime) {
      return dateTime.toInstant();
    }
    if (value instanceof Date date) {
      return ofDate(date);
    }
    return value instanceof Instant instant ? instant : null;
  }

  @SuppressWarnings("JavaUtilDate") // Older drivers send it; java.sql's subclass has no toInstant.
  private static Instant ofDate(Date date) {
    return Instant.ofEpochMilli(date.getTime());
  }

  /** A stored value, with a multi-property as a list. */
  public static @Nullable Object ofStored(@Nullable Object value) {
    return value instanceof MultipleValues many ? many.values() : value;
  }
}
