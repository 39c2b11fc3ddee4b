package io.tendrilgraph.process.language.json.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A parameter's declared type.
 *
 * @param item the type of an array's items
 */
public record ParameterType(Base base, @Nullable ParameterType item) {
  /** The types by name. */
  public enum Base {
    BOOL("a boolean"),
    I64("a whole number"),
    F64("a number"),
    F32("a number that fits 32 bits"),
    STRING("a string"),
    DATE_TIME("RFC 3339 text or epoch milliseconds"),
    BYTES("bytes, which cannot be sent as a parameter"),
    VALUE("any value"),
    OBJECT("an object"),
    ARRAY("an array");

    private final String description;

    Base(String description) {
      this.description = description;
    }

    public String description() {
      return description;
    }
  }
}
