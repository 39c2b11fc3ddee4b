package io.tendrilgraph.process.language.surrealql.value;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.value.Numbers;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The arguments of one call of a function, each read as the type that it must have. */
record Given(String function, Records records, List<?> values, Position at) {
  int count() {
    return values.size();
  }

  @Nullable Object any(int place) {
    return values.get(place);
  }

  String text(int place) {
    return as(String.class, place, "a string");
  }

  List<?> array(int place) {
    return as(List.class, place, "an array");
  }

  Map<?, ?> object(int place) {
    return as(Map.class, place, "an object");
  }

  Number number(int place) {
    return Numbers.widen(as(Number.class, place, "a number"));
  }

  long whole(int place) {
    Long whole = Numbers.whole(values.get(place));
    if (whole == null) {
      throw wrong(place, "an integer");
    }
    return whole;
  }

  RecordId record(int place) {
    RecordId name = records.name(values.get(place));
    if (name == null) {
      throw wrong(place, "a record id");
    }
    return name;
  }

  List<?> numbers(int place) {
    List<?> items = array(place);
    if (!items.stream().allMatch(Number.class::isInstance)) {
      throw wrong(place, "an array of numbers");
    }
    return items;
  }

  private <V> V as(Class<V> type, int place, String expected) {
    Object value = values.get(place);
    if (value == null || !type.isInstance(value)) {
      throw wrong(place, expected);
    }
    return type.cast(value);
  }

  QueryException wrong(int place, String expected) {
    return Builtin.incorrect(
        function,
        "argument "
            + (place + 1)
            + " must be "
            + expected
            + ", not "
            + records.show(values.get(place)),
        at);
  }
}
