package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.row.HeapSize;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reduction to one list, of each row's one value. */
public enum Fold implements Reduce.Reduction {
  INSTANCE;

  @Override
  public Reduce.Accumulator begin() {
    List<@Nullable Object> items = new ArrayList<>();
    LongArrayList bulks = new LongArrayList();
    return new Reduce.Accumulator() {
      @Override
      public long add(@Nullable Object[] values, long bulk) {
        // The copies are made only once the budget has allowed for them.
        items.add(values[0]);
        bulks.add(bulk);
        return Math.min(bulk, Integer.MAX_VALUE) * Long.BYTES + HeapSize.of(values[0]);
      }

      @Override
      public List<?> results() {
        List<@Nullable Object> all = new ArrayList<>(items.size());
        for (int i = 0; i < items.size(); i++) {
          for (long copies = bulks.getLong(i); copies > 0; copies--) {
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
