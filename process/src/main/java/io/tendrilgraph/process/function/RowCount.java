package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.Bulks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The number of rows. */
public enum RowCount implements AggregateFunction {
  INSTANCE;

  @Override
  public Accumulator begin() {
    return new Counter();
  }

  @Override
  public boolean isOrdered() {
    return false;
  }

  @Override
  public boolean countsRowsOnly() {
    return true;
  }

  @Override
  public String toString() {
    return "count";
  }

  private static final class Counter implements Accumulator {
    private long count;

    @Override
    public long add(@Nullable Object[] values, long bulk) {
      count = Bulks.add(count, bulk);
      return 0;
    }

    @Override
    public void merge(Accumulator later) {
      count = Bulks.add(count, ((Counter) later).count);
    }

    @Override
    public List<?> results() {
      return List.of(Bulks.checked(count));
    }
  }
}
