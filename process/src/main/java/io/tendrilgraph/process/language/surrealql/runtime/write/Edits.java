package io.tendrilgraph.process.language.surrealql.runtime.write;

import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.language.surrealql.syntax.Statement;
import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.Infix;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.Records;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Applies SET, UNSET, CONTENT, MERGE, {@code +=} or {@code -=} to one value. */
final class Edits {
  private Edits() {}

  static @Nullable Object apply(
      Statement.Verb verb,
      @Nullable Object old,
      @Nullable Object given,
      Records records,
      Position at) {
    if ((verb == Statement.Verb.CONTENT || verb == Statement.Verb.MERGE)
        && !(given instanceof Map)) {
      throw at.invalid(verb + " takes an object, not " + records.show(given));
    }
    return switch (verb) {
      case SET, UNSET, CONTENT -> given;
      case MERGE -> merged(old, given);
      case ADD -> added(old, given, records, at);
      case SUBTRACT -> subtracted(old, given, records, at);
    };
  }

  private static @Nullable Object merged(@Nullable Object old, @Nullable Object given) {
    if (!(old instanceof Map<?, ?> below && given instanceof Map<?, ?> above)) {
      return given;
    }
    Map<String, @Nullable Object> both = Data.copy(below);
    above.forEach((key, each) -> both.put((String) key, merged(below.get(key), each)));
    return both;
  }

  private static @Nullable Object added(
      @Nullable Object old, @Nullable Object given, Records records, Position at) {
    if (old == None.NONE) {
      return given instanceof Number ? given : Data.items(given);
    }
    return old instanceof List<?> items
        ? Data.flatten(List.of(items, Data.items(given)))
        : Infix.ADDITION.apply(records, old, given, at);
  }

  private static @Nullable Object subtracted(
      @Nullable Object old, @Nullable Object given, Records records, Position at) {
    if (old == None.NONE) {
      return given instanceof Number ? Infix.SUBTRACTION.apply(records, 0L, given, at) : old;
    }
    if (!(old instanceof List<?> items)) {
      return Infix.SUBTRACTION.apply(records, old, given, at);
    }
    List<?> left = new ArrayList<>(items);
    for (Object unwanted : Data.items(given)) {
      int place = records.indexOf(left, unwanted);
      if (place >= 0) {
        left.remove(place);
      }
    }
    return left;
  }
}
