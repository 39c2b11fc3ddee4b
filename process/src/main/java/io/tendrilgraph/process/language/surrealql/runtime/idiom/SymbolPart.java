package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.language.surrealql.value.None;
import io.tendrilgraph.process.language.surrealql.value.Records;
import io.tendrilgraph.process.plan.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parts with no operand: {@code .*}, {@code [$]} and {@code ?}. */
public enum SymbolPart implements Part {
  ALL(".*"),
  LAST("[$]"),
  OPTIONAL("?");

  private final String sign;

  SymbolPart(String sign) {
    this.sign = sign;
  }

  @Override
  public Data.Change compile(IdiomContext context, RemainingParts rest) {
    return switch (this) {
      case ALL -> value -> all(value, context, rest);
      case LAST ->
          value ->
              value instanceof List<?> items
                  ? rest.of(Data.item(items, items.size() - 1L))
                  : unfit(value, context, rest);
      case OPTIONAL -> value -> value == None.NONE ? value : rest.of(value);
    };
  }

  private static @Nullable Object all(
      @Nullable Object value, IdiomContext context, RemainingParts rest) {
    if (value instanceof List<?> items) {
      return rest.first() == null ? items : context.map(items, rest);
    }
    Object contents = contents(value, context.records);
    return contents == None.NONE && !Data.isRecord(value)
        ? rest.skipToNextMethod()
        : rest.of(contents);
  }

  /** What {@code .*} gives at the end of a path. */
  static @Nullable Object contents(@Nullable Object value, Records records) {
    if (Data.isRecord(value) || value instanceof List) {
      return records.load(value);
    }
    return value instanceof Map<?, ?> object ? new ArrayList<>(object.values()) : None.NONE;
  }

  /** Continues the path after a part that needs an array was given something else. */
  static @Nullable Object unfit(@Nullable Object value, IdiomContext context, RemainingParts rest) {
    return value instanceof Map || context.records.find(value) != Records.MISSING
        ? rest.of(None.NONE)
        : rest.skipToNextMethod();
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return sign;
  }
}
