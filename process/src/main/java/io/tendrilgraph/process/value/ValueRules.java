package io.tendrilgraph.process.value;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.store.search.KeyOrder;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One language's types, equality, order, hashing and arithmetic. Shared functions, aggregates and
 * operators treat values only through this, and so serve every language.
 */
public interface ValueRules extends Serializable {
  default ValueType typeOf(@Nullable Object value) {
    return ValueType.of(value);
  }

  /** The language's test of equality. */
  boolean areEqual(@Nullable Object a, @Nullable Object b);

  /**
   * A hash key that {@code equals} another value's when the two count as one in a group or a set.
   * That can differ from {@link #areEqual}, as it does for NaN.
   */
  @Nullable Object key(@Nullable Object value);

  /** The order of a sort. It is total. */
  int compare(@Nullable Object a, @Nullable Object b);

  /** Whether a test such as {@code a < b} can hold. If so, {@link #compare} decides it. */
  boolean areComparable(@Nullable Object a, @Nullable Object b);

  Arithmetic arithmetic();

  /** Whether values of different types {@linkplain #areComparable are comparable}. */
  default boolean ordersAcrossTypes() {
    return false;
  }

  /** The language's {@code part IN whole}. */
  default boolean contains(@Nullable Object whole, @Nullable Object part) {
    return whole instanceof List<?> items && indexOf(items, part) >= 0;
  }

  /** The position of the first item that equals a value, or -1. */
  default int indexOf(List<?> items, @Nullable Object value) {
    Interruption.poll();
    for (int i = 0; i < items.size(); i++) {
      if (areEqual(value, items.get(i))) {
        return i;
      }
    }
    return -1;
  }

  /** The lesser of two values, or the first if they tie. */
  default @Nullable Object min(@Nullable Object a, @Nullable Object b) {
    return compare(b, a) < 0 ? b : a;
  }

  /** The greater of two values, or the first if they tie. */
  default @Nullable Object max(@Nullable Object a, @Nullable Object b) {
    return compare(b, a) > 0 ? b : a;
  }

  /** What a function gives when there is nothing to give, as for the first item of no items. */
  default @Nullable Object missing() {
    return null;
  }

  /** These rules for a running query, where they need its graph to compare some values. */
  default ValueRules in(GraphContext context) {
    return this;
  }

  /** Whether the rules that {@link #in} gives treat an {@link ElementRef} as its element. */
  default boolean acceptsRefs() {
    return false;
  }

  /** Whether an element can equal a map of its properties, so that its ref is no key for it. */
  default boolean elementsAreMaps() {
    return false;
  }

  /** How far {@link #compare} agrees with a range index, or null if that is not known. */
  default @Nullable KeyOrder keyOrder() {
    return null;
  }
}
