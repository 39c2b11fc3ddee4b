package io.tendrilgraph.transfer.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The types that a column's heading or a GraphML key can name. */
public enum ValueType {
  STRING("string"),
  /** A string in which a leading apostrophe is an escape. */
  TEXT("text"),
  CHAR("char"),
  BOOL("bool", "boolean"),
  BYTE("byte"),
  SHORT("short"),
  INT("int", "integer"),
  LONG("long"),
  BIGINT("bigint", "biginteger"),
  FLOAT("float"),
  DOUBLE("double"),
  DECIMAL("decimal", "bigdecimal"),
  UNIQUE_ID("uuid"),
  DATETIME("datetime", "date"),
  LOCALDATE("localdate"),
  LOCALDATETIME("localdatetime"),
  LOCALTIME("localtime"),
  TIME("time"),
  DURATION("duration"),
  /** Any value, in typed GraphSON. */
  GRAPHSON("graphson");

  private final String title;
  private final String alias;

  ValueType(String title) {
    this(title, title);
  }

  ValueType(String title, String alias) {
    this.title = title;
    this.alias = alias;
  }

  public static @Nullable ValueType named(String name) {
    return Arrays.stream(values())
        .filter(type -> type.title.equalsIgnoreCase(name) || type.alias.equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }

  public boolean isWhole() {
    return compareTo(BYTE) >= 0 && compareTo(BIGINT) <= 0;
  }

  public boolean isNumber() {
    return compareTo(BYTE) >= 0 && compareTo(DECIMAL) <= 0;
  }

  public boolean isDate() {
    return this == DATETIME || this == LOCALDATE || this == LOCALDATETIME;
  }

  @Override
  public String toString() {
    return title;
  }
}
