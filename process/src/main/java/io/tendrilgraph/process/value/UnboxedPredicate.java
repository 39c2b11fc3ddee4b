package io.tendrilgraph.process.value;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A predicate that can also test numbers and text for which no object has been made. Each method
 * gives what {@link #test} would give for the object.
 */
public interface UnboxedPredicate extends Predicate<@Nullable Object> {
  /** The predicate itself if it can do so, and otherwise one that makes the objects for it. */
  static UnboxedPredicate of(Predicate<@Nullable Object> predicate) {
    return predicate instanceof UnboxedPredicate unboxed ? unboxed : predicate::test;
  }

  default boolean testInt(int value) {
    return test(value);
  }

  default boolean testLong(long value) {
    return test(value);
  }

  default boolean testDouble(double value) {
    return test(value);
  }

  /** The text is valid only during the call. */
  default boolean testText(CharSequence value) {
    return test(value.toString());
  }
}
