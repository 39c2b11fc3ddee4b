package io.tendrilgraph.process.language.json.syntax;

import com.fasterxml.jackson.databind.JsonNode;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.value.Excerpt;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value with its path in the request. An accessor fails, naming the path, if the value has
 * another type.
 */
record JsonCursor(JsonNode json, JsonPath place, Dialect dialect) {
  boolean isTree() {
    return dialect == Dialect.TREE;
  }

  boolean isNull() {
    return json.isNull() || json.isMissingNode();
  }

  /** A field that may be left out. */
  JsonCursor optional(String name) {
    if (!json.isObject()) {
      throw expected("an object");
    }
    return new JsonCursor(json.path(name), place.field(name), dialect);
  }

  JsonCursor field(String name) {
    JsonCursor field = optional(name);
    if (field.json.isMissingNode()) {
      throw place.malformed("the field \"" + name + "\" is missing.");
    }
    return field;
  }

  /** A variant's only payload, which the tree puts in a field. */
  JsonCursor only(String name) {
    return isTree() ? field(name) : this;
  }

  /** As {@link #only}, for a payload that may be null. */
  JsonCursor onlyOptional(String name) {
    return isTree() ? optional(name) : this;
  }

  /** A variant's payloads: in order in a list of steps, and by name in the tree. */
  List<JsonCursor> several(String... names) {
    return isTree() ? Stream.of(names).map(this::field).toList() : tuple(names);
  }

  List<JsonCursor> tuple(String... names) {
    if (!json.isArray() || json.size() != names.length) {
      throw expected(Arrays.toString(names));
    }
    return list(item -> item);
  }

  <V> @Nullable V orNull(Function<JsonCursor, V> reader) {
    return isNull() ? null : reader.apply(this);
  }

  <V> V orElse(Function<JsonCursor, V> reader, V otherwise) {
    return isNull() ? otherwise : reader.apply(this);
  }

  <V extends @Nullable Object> List<V> list(Function<JsonCursor, V> reader) {
    if (!json.isArray()) {
      throw expected("an array");
    }
    List<V> items = new ArrayList<>(json.size());
    for (int i = 0; i < json.size(); i++) {
      items.add(reader.apply(new JsonCursor(json.get(i), place.item(i), dialect)));
    }
    return items;
  }

  <V> List<V> nonEmptyList(Function<JsonCursor, V> reader) {
    List<V> items = list(reader);
    if (items.isEmpty()) {
      throw place.invalid("the list may not be empty.");
    }
    return items;
  }

  <V extends @Nullable Object> Map<String, V> map(Function<JsonCursor, V> reader) {
    if (!json.isObject()) {
      throw expected("an object");
    }
    Map<String, V> fields = new LinkedHashMap<>();
    json.fieldNames().forEachRemaining(name -> fields.put(name, reader.apply(field(name))));
    return fields;
  }

  String text() {
    if (!json.isTextual()) {
      throw expected("a string");
    }
    return json.textValue();
  }

  VariableName variable() {
    return new VariableName(text(), place);
  }

  boolean flag() {
    if (!json.isBoolean()) {
      throw expected("true or false");
    }
    return json.booleanValue();
  }

  long whole() {
    if (!json.isIntegralNumber() || !json.canConvertToLong()) {
      throw expected("a whole number that fits 64 bits");
    }
    return json.longValue();
  }

  /** A whole number from 0 up. One too large for a long gives {@link Long#MAX_VALUE}. */
  long count() {
    if (!json.isIntegralNumber() || json.bigIntegerValue().signum() < 0) {
      throw expected("a whole number from 0 up");
    }
    return json.canConvertToLong() ? json.longValue() : Long.MAX_VALUE;
  }

  long positiveCount() {
    long count = count();
    if (count == 0) {
      throw place.invalid("this must be at least 1.");
    }
    return count;
  }

  double number() {
    if (!json.isNumber() || Double.isInfinite(json.doubleValue())) {
      throw expected("a number that fits 64 bits");
    }
    return json.doubleValue();
  }

  QueryException expected(String what) {
    String found = json.isMissingNode() ? "nothing" : Excerpt.shorten(json.toString());
    return place.malformed("expected " + what + ", found " + found + ".");
  }
}
