package io.tendrilgraph.process.value;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The ids, as the store keeps them, that a test of an id can pass. */
public final class StoredIds {
  private static final int UUID_LENGTH = 36;

  private StoredIds() {}

  /** Every stored id that could pass, as itself or as text; null if they cannot be listed. */
  public static @Nullable List<Object> passing(ValueTest test) {
    List<?> values = test.onlyValues();
    return values == null ? null : equalTo(values);
  }

  /** The same for a test of equality with any of some values. */
  public static @Nullable List<Object> equalTo(List<?> values) {
    List<Object> ids = new ArrayList<>(values.size());
    for (Object value : values) {
      if (value instanceof Long
          || value instanceof Integer
          || value instanceof Short
          || value instanceof Byte) {
        ids.add(((Number) value).longValue());
      } else if (value instanceof Number) {
        // One float can equal many whole numbers.
        return null;
      } else if (value instanceof UUID) {
        ids.add(value);
      } else if (value instanceof String text) {
        ids.add(text);
        parse(text).ifPresent(ids::add);
      }
    }
    return ids;
  }

  /** Puts the refs of the elements that have some ids in {@code refs}, in order and once each. */
  public static void find(GraphReader reader, ElementKind kind, List<Object> ids, Refs refs) {
    refs.clear();
    for (Object id : ids) {
      long ref = reader.find(kind, id);
      if (ref != GraphReader.NONE) {
        refs.add(ref);
      }
    }
    refs.sortDistinct(Long.MAX_VALUE);
  }

  private static Optional<Object> parse(String text) {
    // Most ids that are text spell no number, and an exception is a slow way to find that out.
    boolean isUuid = text.lastIndexOf('-') > 0;
    if (isUuid
        ? text.length() != UUID_LENGTH
        : text.isEmpty()
            || !Character.isDigit(text.charAt(text.length() - 1))
            || Character.isLetter(text.charAt(0))) {
      return Optional.empty();
    }
    try {
      return Optional.of(isUuid ? UUID.fromString(text) : Long.valueOf(text));
    } catch (IllegalArgumentException neither) {
      return Optional.empty();
    }
  }
}
