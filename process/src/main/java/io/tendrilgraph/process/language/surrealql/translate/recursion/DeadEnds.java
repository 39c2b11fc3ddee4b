package io.tendrilgraph.process.language.surrealql.translate.recursion;

import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.Records;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a recursion stops. */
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

  /** The values that a step's result leads on to, in the form that a walk tells apart. */
  static List<?> places(@Nullable Object result, Records records) {
    List<@Nullable Object> places = Data.map(Data.items(result), records::located);
    places.removeIf(Data::isNothing);
    return places;
  }
}
