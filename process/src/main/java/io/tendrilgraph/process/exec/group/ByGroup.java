package io.tendrilgraph.process.exec.group;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An object for each group that has been given one. */
final class ByGroup<V> {
  private final List<@Nullable V> items = new ArrayList<>();

  @Nullable V get(int group) {
    return group < items.size() ? items.get(group) : null;
  }

  V getOrMake(int group, Supplier<V> maker) {
    V item = get(group);
    if (item == null) {
      item = maker.get();
      set(group, item);
    }
    return item;
  }

  void set(int group, V item) {
    while (items.size() <= group) {
      items.add(null);
    }
    items.set(group, item);
  }

  void clear() {
    items.clear();
  }
}
