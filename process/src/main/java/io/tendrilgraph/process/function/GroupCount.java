package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.store.read.GraphReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The reduction to one map, from each row's one value to how often it occurs. */
public enum GroupCount implements AggregateFunction {
  INSTANCE;

  private static final int BYTES_PER_GROUP = 96;

  @Override
  public Accumulator begin() {
    Map<@Nullable Object, long[]> counters = new HashMap<>();
    return new Accumulator() {
      @Override
      public long add(@Nullable Object[] values, long bulk) {
        long[] counter = counters.get(values[0]);
        if (counter != null) {
          counter[0] = Math.addExact(counter[0], bulk);
        } else if (values[0] != GraphReader.ABSENT) {
          counters.put(values[0], new long[] {bulk});
          return BYTES_PER_GROUP + HeapSize.of(values[0]);
        }
        return 0;
      }

      @Override
      public List<?> results() {
        Map<@Nullable Object, Long> counts = new HashMap<>();
        counters.forEach((value, counter) -> counts.put(value, counter[0]));
        return List.of(counts);
      }
    };
  }

  @Override
  public boolean isOrdered() {
    return false;
  }

  @Override
  public String toString() {
    return "groupCount";
  }
}
