package io.tendrilgraph.process.language.surrealql.translate.recursion;

import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.Records;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds and removes dead ends: NONE, null, and arrays of only those. A recursion stops at them. */
final class DeadEnds {
  private DeadEnds() {}

  static boolean is(@Nullable Object value) {
    if (value instanceof List<?> items) {
      for (Object item : items) {
        if (!Data.isNothing(item)) {
          return false;
        }
      }
      return true;
    }
    return Data.isNothing(value);
  }

  /** An array without its dead ends, and then flattened one level. Any other value as it is. */
  static @Nullable Object cleaned(@Nullable Object value) {
    if (!(value instanceof List<?> items)) {
      return value;
    }
    List<@Nullable Object> alive = new ArrayList<>(items);
    alive.removeIf(DeadEnds::is);
    return Data.flatten(alive);
  }

  /**
   * The values to continue from after a step, with record ids as refs so that a walk can compare
   * them.
   */
  static List<?> places(@Nullable Object result, Records records) {
    List<@Nullable Object> places = Data.map(Data.items(result), records::located);
    places.removeIf(Data::isNothing);
    return places;
  }
}
