package io.tendrilgraph.process.language.json.value;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.function.Accumulator;
import io.tendrilgraph.process.function.AggregateFunction;
import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.process.value.Equality;
import io.tendrilgraph.process.value.HeapSize;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object for each distinct first value: that value, its count, and perhaps the rows' ids. */
public record Grouping(String key, boolean withIds) implements AggregateFunction {
  public static final String COUNT = "count";
  public static final String IDS = "ids";

  private static final int BYTES_PER_GROUP = 256;

  @Override
  public Accumulator begin() {
    Map<@Nullable Object, Members> groups = new LinkedHashMap<>();
    return new Accumulator() {
      @Override
      public long add(@Nullable Object[] values, long bulk) {
        Members members =
            groups.computeIfAbsent(Equality.key(values[0]), any -> new Members(values[0]));
        long bytes = members.count == 0 ? BYTES_PER_GROUP + HeapSize.of(values[0]) : 0;
        members.count = Bulks.add(members.count, bulk);
        if (withIds) {
          members.ids.addAll(Collections.nCopies(Math.toIntExact(bulk), values[1]));
          bytes += bulk * HeapSize.of(values[1]);
        }
        return bytes;
      }

      @Override
      public List<?> results() {
        return groups.values().stream().map(Grouping.this::object).toList();
      }
    };
  }

  private Map<String, @Nullable Object> object(Members members) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put(key, members.value);
    object.put(COUNT, counted(members.count));
    if (withIds) {
      object.put(IDS, members.ids);
    }
    return object;
  }

  /** A sum of bulks, unless it has passed what a bulk can hold. */
  static long counted(long count) {
    if (count == Bulks.TOO_MANY) {
      throw QueryException.invalid("The count does not fit in 64 bits.");
    }
    return count;
  }

  @Override
  public boolean isOrdered() {
    return withIds;
  }

  @Override
  public String toString() {
    return withIds ? "group" : "groupCount";
  }

  private static final class Members {
    final @Nullable Object value;
    final List<@Nullable Object> ids = new ArrayList<>();
    long count;

    Members(@Nullable Object value) {
      this.value = value;
    }
  }
}
