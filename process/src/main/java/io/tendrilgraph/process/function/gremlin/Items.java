package io.tendrilgraph.process.function.gremlin;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.jspecify.annotations.Nullable;

/** How Gremlin's steps take a value apart. */
final class Items {
  private Items() {}

  /** A collection's items, a map's entries or a path's objects. Any other value is its one item. */
  static Iterator<?> of(@Nullable Object value) {
    return value instanceof ArrayList<?> list ? list.iterator() : IteratorUtils.asIterator(value);
  }

  /** A new list of a value's {@linkplain #of items}. */
  static List<@Nullable Object> listOf(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return new ArrayList<>(items);
    }
    List<@Nullable Object> list = new ArrayList<>();
    of(value).forEachRemaining(list::add);
    return list;
  }

  /** Whether the string and list steps go through a value. They do not go through a map. */
  static boolean isSequence(@Nullable Object value) {
    return !(value instanceof String)
        && (value instanceof Iterable || value instanceof Iterator || isArray(value));
  }

  static boolean isArray(@Nullable Object value) {
    return value != null && value.getClass().isArray();
  }

  static long count(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return items.size();
    }
    if (value instanceof Map<?, ?> map) {
      return map.size();
    }
    return value instanceof Path path ? path.size() : IteratorUtils.count(of(value));
  }
}
