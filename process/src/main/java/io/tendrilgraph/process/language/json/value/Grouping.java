package io.tendrilgraph.process.language.json.value;

import io.tendrilgraph.process.function.AggregateFunction;
import io.tendrilgraph.process.function.Fold;
import io.tendrilgraph.process.function.GroupBy;
import io.tendrilgraph.process.function.RowCount;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object for each distinct value: that value, its count, and perhaps the rows' ids. */
public record Grouping(String key, boolean withIds) implements GroupBy.Output {
  public static final String COUNT = "count";
  public static final String IDS = "ids";

  /** Takes the value, and then the id if it is wanted. */
  public AggregateFunction function() {
    return new GroupBy(JsonRules.VALUES, withIds ? Fold.INSTANCE : RowCount.INSTANCE, this);
  }

  @Override
  public List<?> results(Collection<GroupBy.Bucket> buckets) {
    try {
      return buckets.stream().map(this::object).toList();
    } catch (ArithmeticException overflow) {
      throw JsonRules.tooLarge(overflow);
    }
  }

  private Map<String, @Nullable Object> object(GroupBy.Bucket bucket) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    object.put(key, bucket.key());
    Object result = bucket.accumulator().results().get(0);
    if (result instanceof List<?> ids) {
      object.put(COUNT, (long) ids.size());
      object.put(IDS, ids);
    } else {
      object.put(COUNT, result);
    }
    return object;
  }
}
