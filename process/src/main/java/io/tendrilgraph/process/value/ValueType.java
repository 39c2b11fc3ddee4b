package io.tendrilgraph.process.value;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.jspecify.annotations.Nullable;

/** The kinds of value that a language tells apart. */
public enum ValueType {
  /** What a language has for a property that is not there, if that is not null. */
  MISSING,
  NULL,
  BOOLEAN,
  NUMBER,
  DATE,
  STRING,
  LIST,
  MAP,
  /** A vertex or an edge, or a language's name for one. */
  ELEMENT,
  OTHER;

  /** The usual type of a Java object. A UUID is a string. */
  public static ValueType of(@Nullable Object value) {
    if (value instanceof Number) {
      return NUMBER;
    }
    if (value instanceof String || value instanceof UUID) {
      return STRING;
    }
    if (value instanceof Boolean) {
      return BOOLEAN;
    }
    if (value == null || value == Ordering.MISSING) {
      return value == null ? NULL : MISSING;
    }
    if (PlainValues.instant(value) != null) {
      return DATE;
    }
    if (value instanceof List || value instanceof Map) {
      return value instanceof List ? LIST : MAP;
    }
    return value instanceof ElementRef || value instanceof Element ? ELEMENT : OTHER;
  }
}
