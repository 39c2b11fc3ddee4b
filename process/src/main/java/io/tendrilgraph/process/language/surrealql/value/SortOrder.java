package io.tendrilgraph.process.language.surrealql.value;

import io.tendrilgraph.process.value.Ordering;
import io.tendrilgraph.process.value.PlainValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The order of all values. Their record ids must be {@linkplain Records#named named}. */
public enum SortOrder implements Comparator<@Nullable Object> {
  ASCENDING,
  DESCENDING;

  private enum Rank {
    NONE,
    NULL,
    BOOLEAN,
    NUMBER,
    STRING,
    DATE,
    ARRAY,
    OBJECT,
    RECORD,
    OTHER
  }

  @Override
  public int compare(@Nullable Object a, @Nullable Object b) {
    return this == ASCENDING ? ascending(a, b) : ascending(b, a);
  }

  private static int ascending(@Nullable Object a, @Nullable Object b) {
    Rank rank = rank(a);
    if (a == null || b == null || rank != rank(b)) {
      return rank.compareTo(rank(b));
    }
    return switch (rank) {
      case ARRAY -> byItems((List<?>) a, (List<?>) b);
      case OBJECT -> byItems(keysAndValues((Map<?, ?>) a), keysAndValues((Map<?, ?>) b));
      case RECORD -> byName((RecordId) a, (RecordId) b);
      case OTHER -> ascending(PlainValues.of(a), PlainValues.of(b));
      default -> Ordering.ASCENDING.compare(a, b);
    };
  }

  private static int byName(RecordId a, RecordId b) {
    int order = Ordering.byCodePoint(a.table(), b.table());
    return order != 0 ? order : ascending(a.key(), b.key());
  }

  private static int byItems(List<?> a, List<?> b) {
    for (int i = 0; i < a.size() && i < b.size(); i++) {
      int order = ascending(a.get(i), b.get(i));
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(a.size(), b.size());
  }

  private static List<?> keysAndValues(Map<?, ?> object) {
    List<@Nullable Object> both = new ArrayList<>();
    object.forEach((key, each) -> Collections.addAll(both, key, each));
    return both;
  }

  private static Rank rank(@Nullable Object value) {
    if (value instanceof Number) {
      return Rank.NUMBER;
    }
    if (value instanceof String || value instanceof UUID) {
      return Rank.STRING;
    }
    if (value instanceof Boolean) {
      return Rank.BOOLEAN;
    }
    if (Data.isNothing(value)) {
      return value == null ? Rank.NULL : Rank.NONE;
    }
    if (value instanceof RecordId) {
      return Rank.RECORD;
    }
    if (value instanceof List || value instanceof Map) {
      return value instanceof List ? Rank.ARRAY : Rank.OBJECT;
    }
    return PlainValues.instant(value) == null ? Rank.OTHER : Rank.DATE;
  }

  @Override
  public String toString() {
    return this == ASCENDING ? "asc" : "desc";
  }
}
