package io.tendrilgraph.process.language.json.syntax;

import io.tendrilgraph.process.error.Spelling;
import io.tendrilgraph.process.value.Excerpt;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * The variants of one kind of thing. A variant is a string, or an object whose one key is the tag.
 * A tag is added as a list of steps spells it; the tree spells it in snake_case.
 */
final class Tags<V> {
  private final String what;
  private final Map<String, Function<Node, V>> inList = new LinkedHashMap<>();
  private final Map<String, Function<Node, V>> inTree = new LinkedHashMap<>();

  /** For things that errors call {@code what}. */
  Tags(String what) {
    this.what = what;
  }

  /** An enum whose constants have the names of the tags. */
  static <E extends Enum<E>> Tags<E> of(String what, Class<E> type, String... tags) {
    Tags<E> table = new Tags<>(what);
    for (String tag : tags) {
      table.unit(tag, Enum.valueOf(type, snakeCase(tag).toUpperCase(Locale.ROOT)));
    }
    return table;
  }

  static String snakeCase(String tag) {
    return tag.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
  }

  /** A variant of both spellings, read from its payload. */
  Tags<V> add(String tag, Function<Node, V> reader) {
    return add(tag, snakeCase(tag), reader);
  }

  Tags<V> add(String listTag, String treeTag, Function<Node, V> reader) {
    return listOnly(listTag, reader).treeOnly(treeTag, reader);
  }

  Tags<V> listOnly(String tag, Function<Node, V> reader) {
    inList.put(tag, reader);
    return this;
  }

  Tags<V> treeOnly(String tag, Function<Node, V> reader) {
    inTree.put(tag, reader);
    return this;
  }

  /** A variant with no payload. In the tree, an operation of this kind still has its input. */
  Tags<V> unit(String tag, V value) {
    return add(
        tag,
        payload -> {
          if (!payload.isNull() && !(payload.isTree() && payload.json().isObject())) {
            throw payload.expected("no payload");
          }
          return value;
        });
  }

  V read(Node node) {
    String tag = tagOf(node);
    Map<String, Function<Node, V>> readers = node.isTree() ? inTree : inList;
    Function<Node, V> reader = readers.get(tag);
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

  String tagOf(Node node) {
    if (node.json().isTextual()) {
      return node.text();
    }
    if (!node.json().isObject() || node.json().size() != 1) {
      throw node.expected("a tagged " + what + " (a string, or an object with one key)");
    }
    return node.json().fieldNames().next();
  }

  Node payloadOf(Node node) {
    String tag = tagOf(node);
    return new Node(node.json().path(tag), node.place().field(tag), node.dialect());
  }
}
