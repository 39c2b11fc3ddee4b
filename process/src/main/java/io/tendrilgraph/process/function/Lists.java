package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.ValueRules;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@link ListFunction} does, for a language's operators that are not calls. */
public final class Lists {
  private Lists() {}

  /** The item at a position, which counts from the end if it is negative; else {@code missing}. */
  public static @Nullable Object at(List<?> items, long position, @Nullable Object missing) {
    long index = position < 0 ? items.size() + position : position;
    return index >= 0 && index < items.size() ? items.get((int) index) : missing;
  }

  /** A copy of the items from one position up to another. Both are clamped to the list. */
  public static List<?> range(List<?> items, long from, long to) {
    int end = (int) Math.max(0, Math.min(to, items.size()));
    return new ArrayList<>(items.subList((int) Math.max(0, Math.min(from, end)), end));
  }

  public static List<@Nullable Object> sorted(List<?> items, ValueRules rules) {
    List<@Nullable Object> sorted = new ArrayList<>(items);
    sorted.sort(rules::compare);
    return sorted;
  }

  /** The first of each set of equal items. */
  public static List<@Nullable Object> distinct(List<?> items, ValueRules rules) {
    Set<@Nullable Object> seen = new HashSet<>();
    List<@Nullable Object> firsts = new ArrayList<>();
    for (Object item : items) {
      if (seen.add(rules.key(item))) {
        firsts.add(item);
      }
    }
    return firsts;
  }
}
