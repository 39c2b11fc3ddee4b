package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.Bulks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The reduction to the number of rows. */
public enum RowCount implements AggregateFunction {
  INSTANCE;

  /** A count that has not stuck at its ceiling. */
  public static long checked(long count) {
    if (count == Bulks.TOO_MANY) {
      throw new ArithmeticException("The count does not fit in 64 bits");
    }
    return count;
  }

  @Override
  public Accumulator begin() {
    return new Accumulator() {
      private long count;

      @Override
      public long add(@Nullable Object[] values, long bulk) {
        count = Bulks.add(count, bulk);
        return 0;
      }

      @Override
      public List<?> results() {
        return List.of(checked(count));
      }
    };
  }

  @Override
  public boolean isOrdered() {
    return false;
  }

  @Override
  public String toString() {
    return "count";
  }
}
