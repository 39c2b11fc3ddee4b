package io.tendrilgraph.process.language.surrealql.value;

import io.tendrilgraph.process.value.PlainValues;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes values as a query would. Their record ids must be {@linkplain Records#named named}. */
public final class Notation {
  private Notation() {}

  public static String of(@Nullable Object value) {
    if (value instanceof String text) {
      return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Notation::of).collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Map<?, ?> object) {
      StringJoiner fields = new StringJoiner(", ", "{ ", " }").setEmptyValue("{}");
      object.forEach((key, each) -> fields.add(RecordId.quote((String) key) + ": " + of(each)));
      return fields.toString();
    }
    return value == null ? "NULL" : String.valueOf(PlainValues.of(value));
  }

  /** As {@link #of}, but a string stays as it is. */
  static String raw(@Nullable Object value) {
    return value instanceof String text ? text : of(value);
  }
}
