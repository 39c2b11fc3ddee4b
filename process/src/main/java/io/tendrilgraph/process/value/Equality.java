package io.tendrilgraph.process.value;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** When two values are equal: numbers by value, dates by moment, containers item by item. */
public final class Equality {

  private static final Pattern UUID_TEXT =
      Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");

  private Equality() {}

  public static boolean holds(@Nullable Object a, @Nullable Object b) {
    if (a instanceof String && b instanceof String) {
      return a.equals(b);
    }
    return !Numbers.isNaN(a) && Objects.equals(key(a), key(b));
  }

  /** A form of a value that {@code equals} another's when the values are equal, or both NaN. */
  public static @Nullable Object key(@Nullable Object value) {
    if (value == null || value instanceof String || value instanceof Boolean) {
      return value;
    }
    if (value instanceof Number number) {
      return Numbers.canonical(number);
    }
    if (value instanceof UUID) {
      return value.toString();
    }
    if (value instanceof Map<?, ?> map) {
      if (hasOnlyText(map)) {
        return map;
      }
      Map<@Nullable Object, @Nullable Object> keys = new HashMap<>();
      map.forEach((name, each) -> keys.put(key(name), key(each)));
      return keys;
    }
    List<?> items = PlainValues.items(value);
    if (items != null) {
      return items.stream().map(Equality::key).toList();
    }
    Instant instant = PlainValues.instant(value);
    return instant != null ? instant : Objects.requireNonNullElse(PlainValues.bytes(value), value);
  }

  private static boolean hasOnlyText(Map<?, ?> map) {
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      if (!(entry.getKey() instanceof String && entry.getValue() instanceof String)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Values one of which, by Gremlin's equality, equals whatever equals one of {@code values} here.
   *
   * @return null when they cannot be listed
   */
  public static @Nullable List<Object> inGremlin(List<?> values) {
    List<Object> forms = new ArrayList<>();
    for (Object value : values) {
      Object key = key(value);
      if (!(key instanceof String || key instanceof Boolean || key instanceof Number)) {
        return null;
      }
      forms.add(key);
      if (key.equals(0L)) {
        forms.add(-0.0);
      } else if (key instanceof String text && UUID_TEXT.matcher(text).matches()) {
        forms.add(UUID.fromString(text));
      }
    }
    return forms;
  }
}
