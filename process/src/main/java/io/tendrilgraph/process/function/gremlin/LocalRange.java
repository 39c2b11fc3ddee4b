package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.process.function.UnaryFunction;
import io.tendrilgraph.process.value.GraphContext;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * {@code range(local)}: the items of a map, a set, a list or a path from {@code low} up to {@code
 * high}. Any other value is left as it is.
 *
 * @param high -1 for no end
 */
public record LocalRange(long low, long high) implements UnaryFunction {
  @Override
  public @Nullable Object apply(@Nullable Object value, GraphContext context) {
    if (value instanceof Map<?, ?> map) {
      // As in the stock step, the capacity is refused if a skip is longer than the map.
      long size = Math.min((high == -1 ? map.size() : high) - low, map.size());
      Map<@Nullable Object, @Nullable Object> kept = new LinkedHashMap<>((int) size);
      forEachInRange(
          map.entrySet().iterator(), entry -> kept.put(entry.getKey(), entry.getValue()));
      return kept;
    }
    if (!(value instanceof Iterable || Items.isArray(value))) {
      return value;
    }
    @SuppressWarnings("JdkObsolete") // The stock step's class.
    Collection<@Nullable Object> kept =
        value instanceof Set ? new LinkedHashSet<>() : new LinkedList<>();
    forEachInRange(Items.of(value), kept::add);
    return kept;
  }

  private <I extends @Nullable Object> void forEachInRange(
      Iterator<I> items, Consumer<? super I> action) {
    for (long position = 0; (high == -1 || position < high) && items.hasNext(); position++) {
      I item = items.next();
      if (position >= low) {
        action.accept(item);
      }
    }
  }

  @Override
  public String toString() {
    return "range(local," + low + "," + (high == -1 ? "" : high) + ")";
  }
}
