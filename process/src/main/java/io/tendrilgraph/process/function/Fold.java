package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.HeapSize;
import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The list of each row's one value. */
public enum Fold implements AggregateFunction {
  INSTANCE;

  @Override
  public Accumulator begin() {
    return new Items();
  }

  @Override
  public boolean isOrdered() {
    return true;
  }

  @Override
  public boolean keepsInputs() {
    return true;
  }

  @Override
  public String toString() {
    return "fold";
  }

  private static final class Items implements Accumulator {
    private final List<@Nullable Object> items = new ArrayList<>();

    /**
     * The bulks other than 1, by position. Copies are made only after the budget has allowed for
     * them.
     */
    private @Nullable Int2LongOpenHashMap bulks;

    @Override
    public long add(@Nullable Object[] values, long bulk) {
      append(values[0], bulk);
      return Math.min(bulk, Integer.MAX_VALUE) * Long.BYTES + HeapSize.of(values[0]);
    }

    @Override
    public void merge(Accumulator later) {
      Items other = (Items) later;
      for (int i = 0; i < other.items.size(); i++) {
        append(other.items.get(i), other.bulk(i));
      }
    }

    private void append(@Nullable Object item, long bulk) {
      if (bulk != 1) {
        bulks = bulks == null ? new Int2LongOpenHashMap() : bulks;
        bulks.put(items.size(), bulk);
      }
      items.add(item);
    }

    private long bulk(int position) {
      return bulks == null ? 1 : bulks.getOrDefault(position, 1);
    }

    @Override
    public List<?> results() {
      if (bulks == null) {
        return List.of(items);
      }
      List<@Nullable Object> all = new ArrayList<>(items.size());
      for (int i = 0; i < items.size(); i++) {
        for (long copies = bulk(i); copies > 0; copies--) {
          all.add(items.get(i));
        }
      }
      return List.of(all);
    }
  }
}
