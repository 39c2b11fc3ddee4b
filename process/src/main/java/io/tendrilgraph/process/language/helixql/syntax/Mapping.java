package io.tendrilgraph.process.language.helixql.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object mapping, such as {@code {name, alias: ID, ..}}. */
public record Mapping(List<Entry> entries, boolean spreads) {
  /** The ways to write an entry. */
  public enum Form {
    /** {@code name} */
    FIELD,
    /** {@code alias: name} */
    RENAMED,
    /** {@code alias: ID} */
    ID,
    /** {@code alias: expression} */
    COMPUTED
  }

  /** For the first three forms the value is just a name, which may be a field's. */
  public record Entry(String key, Form form, Chain value) {}

  /** The name in {@code {name}}, which can stand for its bare value; else null. */
  public @Nullable String loneField() {
    return !spreads && entries.size() == 1 && entries.get(0).form == Form.FIELD
        ? entries.get(0).key
        : null;
  }
}
