package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.GremlinRules;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.ValueRules;
import io.tendrilgraph.store.read.GraphReader;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Groups rows by their first value, and runs another aggregate on each group's last values. A row
 * whose first value is {@link GraphReader#ABSENT} is left out.
 *
 * @param rules what makes two first values equal
 */
public record GroupBy(ValueRules rules, AggregateFunction perGroup, Output output)
    implements AggregateFunction {
  /** Gremlin's {@code groupCount()}. */
  public static final GroupBy COUNT =
      new GroupBy(GremlinRules.INSTANCE, RowCount.INSTANCE, OneMap.INSTANCE);

  private static final int BYTES_PER_GROUP = 128;

  /** The first of a group's equal keys, and the aggregate of its rows. */
  public record Bucket(@Nullable Object key, Accumulator accumulator) {}

  /** Makes the results of the groups, which come in the order of their first rows. */
  public interface Output extends Serializable {
    List<?> results(Collection<Bucket> buckets);
  }

  /** One map, from each key to its group's result. A group with no result is left out. */
  public enum OneMap implements Output {
    INSTANCE;

    @Override
    public List<?> results(Collection<Bucket> buckets) {
      // A HashMap, to have the order of TinkerPop's.
      Map<@Nullable Object, @Nullable Object> map = new HashMap<>();
      for (Bucket bucket : buckets) {
        for (Object result : bucket.accumulator.results()) {
          map.put(bucket.key, result);
        }
      }
      return List.of(map);
    }
  }

  @Override
  public Accumulator begin() {
    return new Table();
  }

  @Override
  public boolean isOrdered() {
    return perGroup.isOrdered();
  }

  @Override
  public boolean keepsInputs() {
    return perGroup.keepsInputs();
  }

  @Override
  public String toString() {
    return perGroup.countsRowsOnly() ? "groupCount" : "group(" + perGroup + ")";
  }

  private final class Table implements Accumulator {
    private final Map<@Nullable Object, Bucket> buckets = new LinkedHashMap<>();
    private final @Nullable Object[] operand = new Object[1];

    /** Neighbouring rows often share one key object, and then need no lookup. */
    private @Nullable Object lastKey;

    private @Nullable Bucket lastBucket;

    @Override
    public long add(@Nullable Object[] values, long bulk) {
      Object key = values[0];
      if (key == GraphReader.ABSENT) {
        return 0;
      }
      Bucket bucket = lastBucket;
      long bytes = 0;
      if (bucket == null || key != lastKey) {
        Object hashKey = rules.key(key);
        bucket = buckets.get(hashKey);
        if (bucket == null) {
          bucket = new Bucket(key, perGroup.begin());
          buckets.put(hashKey, bucket);
          bytes = BYTES_PER_GROUP + HeapSize.of(key);
        }
        lastKey = key;
        lastBucket = bucket;
      }
      operand[0] = values[values.length - 1];
      return bytes + bucket.accumulator.add(operand, bulk);
    }

    @Override
    public void merge(Accumulator later) {
      ((Table) later)
          .buckets.forEach(
              (hashKey, bucket) -> {
                Bucket own = buckets.putIfAbsent(hashKey, bucket);
                if (own != null) {
                  own.accumulator.merge(bucket.accumulator);
                }
              });
    }

    @Override
    public List<?> results() {
      return output.results(buckets.values());
    }
  }
}
