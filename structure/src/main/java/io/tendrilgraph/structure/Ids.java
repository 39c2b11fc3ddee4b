package io.tendrilgraph.structure;

import io.tendrilgraph.store.codec.SpelledIds;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.jspecify.annotations.Nullable;

/** Ids are Longs, Strings or UUIDs. */
final class Ids {

  private Ids() {}

  /**
   * Converts a value to an id, or returns null if its type is not allowed. Any whole number becomes
   * a Long.
   */
  static @Nullable Object normalize(@Nullable Object id) {
    if (id instanceof Long || id instanceof String || id instanceof UUID) {
      return id;
    }
    if (id instanceof Integer || id instanceof Short || id instanceof Byte) {
      return ((Number) id).longValue();
    }
    if (id instanceof BigDecimal decimal) {
      return whole(decimal);
    }
    if (id instanceof BigInteger big) {
      return whole(new BigDecimal(big));
    }
    if (id instanceof Number number && Double.isFinite(number.doubleValue())) {
      return whole(new BigDecimal(number.doubleValue()));
    }
    return null;
  }

  /** The id among an element's keys and values, or null if there is none. */
  static @Nullable Object supplied(Object[] keyValues, Supplier<RuntimeException> wrongType) {
    Object given = ElementHelper.getIdValue(keyValues).orElse(null);
    Object id = normalize(given);
    if (given != null && id == null) {
      throw wrongType.get();
    }
    return id;
  }

  /** Finds an id, or failing that the number or UUID that a string spells. */
  static long resolve(GraphReader reader, ElementKind kind, @Nullable Object given) {
    Object id = normalize(given);
    long ref = id == null ? GraphReader.NONE : reader.find(kind, id);
    Object spelled =
        ref == GraphReader.NONE && id instanceof String text ? SpelledIds.parse(text) : null;
    return spelled == null ? ref : reader.find(kind, spelled);
  }

  private static @Nullable Long whole(BigDecimal number) {
    try {
      return number.longValueExact();
    } catch (ArithmeticException fractionOrTooLarge) {
      return null;
    }
  }
}
