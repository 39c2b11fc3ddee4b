package io.tendrilgraph.process.value;

import io.tendrilgraph.store.search.ValueRange;
import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A test of one value, by some language's rules of comparison. */
public interface ValueTest extends Serializable {
  Predicate<@Nullable Object> compile();

  /**
   * Values such that whatever passes the test equals one of them, as Gremlin understands equality.
   * An index can then find the candidates.
   *
   * @return null when there is no such list
   */
  default @Nullable List<?> onlyValues() {
    return null;
  }

  /** Exactly the Integers and Longs that pass, if they are one range; otherwise null. */
  default @Nullable WholeRange wholeRange() {
    return null;
  }

  /** A range that holds every value that passes the test, for a range index to find. */
  default ValueRange range() {
    return ValueRange.ANY;
  }

  /** Whether it only picks candidates, and an element without the property is one too. */
  default boolean admitsMissing() {
    return false;
  }

  /** Whether it raises an error for some value. */
  default boolean mayRaise() {
    return false;
  }
}
