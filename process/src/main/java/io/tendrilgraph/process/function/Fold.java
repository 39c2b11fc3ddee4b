package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.HeapSize;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reduction to one list, of each row's one value. */
public enum Fold implements AggregateFunction {
  INSTANCE;

  @Override
  public Accumulator begin() {
    List<@Nullable Object> items = new ArrayList<>();
    Int2LongOpenHashMap bulks = new Int2LongOpenHashMap(0);
    bulks.defaultReturnValue(1);
    return new Accumulator() {
      @Override
      public long add(@Nullable Object[] values, long bulk) {
        // The copies are made only once the budget has allowed for them.
        if (bulk != 1) {
          bulks.put(items.size(), bulk);
        }
        items.add(values[0]);
        return Math.min(bulk, Integer.MAX_VALUE) * Long.BYTES + HeapSize.of(values[0]);
      }

      @Override
      public List<?> results() {
        if (bulks.isEmpty()) {
          return List.of(items);
        }
        List<@Nullable Object> all = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
          for (long copies = bulks.get(i); copies > 0; copies--) {
            all.add(items.get(i));
          }
        }
        return List.of(all);
      }
    };
  }

  @Override
  public boolean isOrdered() {
    return true;
  }

  @Override
  public String toString() {
    return "fold";
  }
}
