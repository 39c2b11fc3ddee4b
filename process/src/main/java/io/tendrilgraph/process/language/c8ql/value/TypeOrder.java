package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.value.Ordering;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/** The one order of all values. An absent member or attribute counts as null. */
public enum TypeOrder implements Comparator<@Nullable Object> {
  ASCENDING,
  DESCENDING;

  /** The types, in order. */
  enum Type {
    NULL,
    BOOLEAN,
    NUMBER,
    STRING,
    ARRAY,
    OBJECT;

    static Type of(@Nullable Object value) {
      if (value instanceof String) {
        return STRING;
      }
      if (value instanceof Number) {
        return NUMBER;
      }
      if (value == null || value instanceof Boolean) {
        return value == null ? NULL : BOOLEAN;
      }
      if (value instanceof List) {
        return ARRAY;
      }
      return value instanceof Map || value instanceof Element ? OBJECT : STRING;
    }

    /** With its article. */
    @Override
    public String toString() {
      return (this == NULL ? "" : this == ARRAY || this == OBJECT ? "an " : "a ")
          + name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public int compare(@Nullable Object a, @Nullable Object b) {
    return this == ASCENDING ? ascending(a, b) : ascending(b, a);
  }

  public static boolean isScalar(@Nullable Object value) {
    return Type.of(value).compareTo(Type.ARRAY) < 0;
  }

  static boolean areEqual(@Nullable Object a, @Nullable Object b) {
    if (a instanceof String
        || b instanceof String
        || (a instanceof Element && b instanceof Element)) {
      return Objects.equals(a, b);
    }
    return ascending(a, b) == 0;
  }

  static int ascending(@Nullable Object a, @Nullable Object b) {
    Type type = Type.of(a);
    if (type != Type.of(b) || a == null || b == null) {
      return type.compareTo(Type.of(b));
    }
    return switch (type) {
      case NULL, BOOLEAN, NUMBER -> Ordering.ASCENDING.compare(a, b);
      case STRING -> {
        int order = Ordering.byCodePoint(a.toString(), b.toString());
        // What only prints as text equals no string, since no index would find it by one.
        yield order != 0 ? order : Boolean.compare(b instanceof String, a instanceof String);
      }
      case ARRAY -> arrays((List<?>) a, (List<?>) b);
      case OBJECT ->
          a instanceof Element && a.equals(b)
              ? 0
              : objects(
                  Objects.requireNonNull(Documents.object(a)),
                  Objects.requireNonNull(Documents.object(b)));
    };
  }

  private static int arrays(List<?> a, List<?> b) {
    Interruption.poll();
    int order = 0;
    for (int i = 0; order == 0 && i < Math.max(a.size(), b.size()); i++) {
      order = ascending(i < a.size() ? a.get(i) : null, i < b.size() ? b.get(i) : null);
    }
    return order;
  }

  private static int objects(Map<?, ?> a, Map<?, ?> b) {
    Interruption.poll();
    Set<String> keys = new TreeSet<>(Ordering::byCodePoint);
    a.keySet().forEach(key -> keys.add((String) key));
    b.keySet().forEach(key -> keys.add((String) key));
    for (String key : keys) {
      int order = ascending(a.get(key), b.get(key));
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  @Override
  public String toString() {
    return this == ASCENDING ? "asc" : "desc";
  }
}
