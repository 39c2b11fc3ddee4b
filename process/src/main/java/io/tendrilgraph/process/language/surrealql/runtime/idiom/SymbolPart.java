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

/** The parts that are only a sign. */
public enum SymbolPart implements Part {
  ALL(".*"),
  LAST("[$]"),
  OPTIONAL("?");

  private final String sign;

  SymbolPart(String sign) {
    this.sign = sign;
  }

  @Override
  public Data.Change compile(IdiomContext frame, RemainingParts rest) {
    return switch (this) {
      case ALL -> value -> all(value, frame, rest);
      case LAST ->
          value ->
              value instanceof List<?> items
                  ? rest.of(Data.item(items, items.size() - 1L))
                  : unfit(value, frame, rest);
      case OPTIONAL -> value -> value == None.NONE ? value : rest.of(value);
    };
  }

  private static @Nullable Object all(
      @Nullable Object value, IdiomContext frame, RemainingParts rest) {
    if (value instanceof List<?> items) {
      return rest.first() == null ? items : frame.map(items, rest);
    }
    Object contents = contents(value, frame.records);
    return contents == None.NONE && !Data.isRecord(value) ? rest.misfit() : rest.of(contents);
  }

  /** What {@code .*} gives at the end of a path. */
  static @Nullable Object contents(@Nullable Object value, Records records) {
    if (Data.isRecord(value) || value instanceof List) {
      return records.load(value);
    }
    return value instanceof Map<?, ?> object ? new ArrayList<>(object.values()) : None.NONE;
  }

  /** Goes on after a part for arrays has met something else. */
  static @Nullable Object unfit(@Nullable Object value, IdiomContext frame, RemainingParts rest) {
    return value instanceof Map || frame.records.find(value) != Records.MISSING
        ? rest.of(None.NONE)
        : rest.misfit();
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
