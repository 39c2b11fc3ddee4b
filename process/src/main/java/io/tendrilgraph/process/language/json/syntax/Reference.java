package io.tendrilgraph.process.language.json.syntax;

import java.util.List;

/** Names some nodes or edges. */
public sealed interface Reference {
  /** Every one. */
  enum All implements Reference {
    INSTANCE
  }

  /** Whole numbers or strings. */
  record Ids(List<Object> ids) implements Reference {}

  /** Those in a variable. */
  record InVariable(VariableName variable) implements Reference {}

  /** The id, or the array of them, in a parameter. */
  record InParameter(String name, JsonPath place) implements Reference {}
}
