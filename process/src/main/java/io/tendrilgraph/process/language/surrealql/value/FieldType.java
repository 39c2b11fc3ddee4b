package io.tendrilgraph.process.language.surrealql.value;

import io.tendrilgraph.process.value.Numbers;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The type that a field is defined to have.
 *
 * @param words from the outside in: {@code array<record<t>>} has three
 */
public record FieldType(List<String> words) implements Serializable {
  /** In place of a value: it does not have the type. */
  public static final Object UNFIT = new Object();

  private FieldType inner() {
    return new FieldType(words.subList(1, words.size()));
  }

  public boolean isOptional() {
    return words.get(0).equals("option");
  }

  /** The type of an array's items, if this type names one. */
  public @Nullable FieldType items() {
    return isOptional()
        ? inner().items()
        : words.get(0).equals("array") && words.size() > 1 ? inner() : null;
  }

  /** The value, with its numbers made whole or not as the type says, or {@link #UNFIT}. */
  public @Nullable Object fit(Records records, @Nullable Object value) {
    return switch (words.get(0)) {
      case "option" -> value == None.NONE ? value : inner().fit(records, value);
      case "bool" -> value instanceof Boolean ? value : UNFIT;
      case "int" -> Objects.requireNonNullElse(Numbers.whole(value), UNFIT);
      case "float" -> value instanceof Number number ? (Object) number.doubleValue() : UNFIT;
      case "number" -> value instanceof Number ? value : UNFIT;
      case "string" -> value instanceof String ? value : UNFIT;
      case "object" -> value instanceof Map ? value : UNFIT;
      case "array" -> value instanceof List<?> items ? fitItems(records, items) : UNFIT;
      case "record" -> isOfTable(records.name(value)) ? value : UNFIT;
      default -> value;
    };
  }

  private boolean isOfTable(@Nullable RecordId id) {
    return id != null && (words.size() == 1 || id.table().equals(words.get(1)));
  }

  private Object fitItems(Records records, List<?> items) {
    if (words.size() == 1) {
      return items;
    }
    List<?> fitted = Data.map(items, item -> inner().fit(records, item));
    return fitted.contains(UNFIT) ? UNFIT : fitted;
  }

  @Override
  public String toString() {
    return words.stream().map(RecordId::quote).collect(Collectors.joining("<"))
        + ">".repeat(words.size() - 1);
  }
}
