package io.tendrilgraph.process.value;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.BulkSet;
import org.jspecify.annotations.Nullable;

/** Rough sizes of values on the heap, to charge a query's budget with. */
public final class HeapSize {
  /** More than any budget, and still safe to add to what a query holds. */
  public static final long TOO_LARGE = Long.MAX_VALUE / 2;

  private static final int OBJECT = 32;

  private HeapSize() {}

  /** What a value holds beyond the fixed size that its holder is charged anyway. */
  public static long beyondFixed(@Nullable Object value) {
    return value == null || value instanceof Number ? 0 : of(value) - OBJECT;
  }

  /** A value and its place in a list. */
  public static long asItem(@Nullable Object value) {
    return value instanceof ElementRef ? OBJECT : Long.BYTES + of(value);
  }

  /** A list of so many small values. */
  public static long ofItems(long count) {
    return count >= Integer.MAX_VALUE ? TOO_LARGE : count * OBJECT;
  }

  /** A wrapper that is as large as what it wraps. */
  public interface Wrapper {
    @Nullable Object wrapped();
  }

  public static long of(@Nullable Object value) {
    long bytes = OBJECT;
    if (value instanceof String text) {
      bytes += text.length();
    } else if (value instanceof HashMap<?, ?> map) {
      // Every row of most results. Testing for a class is far quicker than for an interface.
      bytes += OBJECT;
      for (Object item : map.values()) {
        bytes += OBJECT + of(item);
      }
    } else if (value instanceof Number || value instanceof ElementRef) {
      return bytes;
    } else if (value instanceof BulkSet<?> set) {
      // Its iterator would give each item as often as its bulk says.
      bytes += 2L * OBJECT * set.uniqueSize() + of(set.asBulk().keySet());
    } else if (value instanceof Collection<?> items) {
      for (Object item : items) {
        bytes += of(item);
      }
    } else if (value instanceof Path path) {
      bytes += 2L * OBJECT * path.size();
    } else if (value instanceof Map<?, ?> map) {
      bytes += (long) OBJECT * map.size() + of(map.values());
    } else if (value instanceof Wrapper wrapper) {
      bytes += of(wrapper.wrapped());
    }
    return bytes;
  }
}
