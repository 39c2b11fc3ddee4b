package io.tendrilgraph.process.exec.effect;

import io.tendrilgraph.process.plan.stage.GroupValue;
import io.tendrilgraph.process.value.HeapSize;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Estimates how much a side effect grows when a map is merged into it.
 *
 * @param depth how many levels of maps are merged key by key
 * @param appends whether the values beneath those are joined, rather than replaced
 */
record MapGrowth(int depth, boolean appends) {
  static final MapGrowth OF_TREE = new MapGrowth(Integer.MAX_VALUE, false);
  static final int BYTES_PER_KEY = 128;

  static MapGrowth ofGroups(GroupValue value) {
    if (value instanceof GroupValue.Nested nested) {
      MapGrowth inner = ofGroups(nested.inner().value());
      return new MapGrowth(inner.depth + 1, inner.appends);
    }
    return new MapGrowth(1, value instanceof GroupValue.Reduced);
  }

  long bytes(@Nullable Object held, Map<?, ?> added) {
    return bytes(held instanceof Map<?, ?> map ? map : null, added, depth);
  }

  private long bytes(@Nullable Map<?, ?> held, Map<?, ?> added, int levels) {
    long bytes = 0;
    for (Map.Entry<?, ?> entry : added.entrySet()) {
      Object old = held == null ? null : held.get(entry.getKey());
      Object value = entry.getValue();
      if (old == null) {
        bytes += BYTES_PER_KEY + HeapSize.beyondFixed(entry.getKey());
      }
      if (levels > 1 && value instanceof Map<?, ?> inner) {
        bytes += bytes(old instanceof Map<?, ?> map ? map : null, inner, levels - 1);
      } else if (old == null || (appends && value instanceof Collection)) {
        bytes += HeapSize.beyondFixed(value);
      }
    }
    return bytes;
  }
}
