package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.process.error.Spelling;
import io.tendrilgraph.process.value.Excerpt;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * Maps the tags of a tagged union to their readers. A variant is a string, or an object whose one
 * key is the tag. Tags are registered in the list dialect's CamelCase; the tree dialect uses
 * snake_case.
 */
final class VariantTable<V> {
  private final String what;
  private final Map<String, Function<JsonCursor, V>> inList = new LinkedHashMap<>();
  private final Map<String, Function<JsonCursor, V>> inTree = new LinkedHashMap<>();

  /** {@code what} names the union in error messages. */
  VariantTable(String what) {
    this.what = what;
  }

  /** An enum whose constants have the names of the tags. */
  static <E extends Enum<E>> VariantTable<E> of(String what, Class<E> type, String... tags) {
    VariantTable<E> table = new VariantTable<>(what);
    for (String tag : tags) {
      table.unit(tag, Enum.valueOf(type, snakeCase(tag).toUpperCase(Locale.ROOT)));
    }
    return table;
  }

  static String snakeCase(String tag) {
    return tag.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
  }

  /** A variant of both spellings, read from its payload. */
  VariantTable<V> add(String tag, Function<JsonCursor, V> reader) {
    return add(tag, snakeCase(tag), reader);
  }

  VariantTable<V> add(String listTag, String treeTag, Function<JsonCursor, V> reader) {
    return listOnly(listTag, reader).treeOnly(treeTag, reader);
  }

  VariantTable<V> listOnly(String tag, Function<JsonCursor, V> reader) {
    inList.put(tag, reader);
    return this;
  }

  VariantTable<V> treeOnly(String tag, Function<JsonCursor, V> reader) {
    inTree.put(tag, reader);
    return this;
  }

  /** A variant with no payload. In the tree, an operation of this kind still has its input. */
  VariantTable<V> unit(String tag, V value) {
    return add(
        tag,
        payload -> {
          if (!payload.isNull() && !(payload.isTree() && payload.json().isObject())) {
            throw payload.expected("no payload");
          }
          return value;
        });
  }

  V read(JsonCursor node) {
    String tag = tagOf(node);
    Map<String, Function<JsonCursor, V>> readers = node.isTree() ? inTree : inList;
    Function<JsonCursor, V> reader = readers.get(tag);
    if (reader == null) {
      throw node.place()
          .malformed(
              "there is no "
                  + what
                  + " "
                  + Excerpt.of(tag)
                  + "."
                  + Spelling.hint(tag, readers.keySet()));
    }
    return reader.apply(payloadOf(node));
  }

  String tagOf(JsonCursor node) {
    if (node.json().isTextual()) {
      return node.text();
    }
    if (!node.json().isObject() || node.json().size() != 1) {
      throw node.expected("a tagged " + what + " (a string, or an object with one key)");
    }
    return node.json().fieldNames().next();
  }

  JsonCursor payloadOf(JsonCursor node) {
    String tag = tagOf(node);
    return new JsonCursor(node.json().path(tag), node.place().field(tag), node.dialect());
  }
}
