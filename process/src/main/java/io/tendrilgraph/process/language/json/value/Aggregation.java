package io.tendrilgraph.process.language.json.value;

import io.tendrilgraph.process.function.Statistic;
import io.tendrilgraph.process.function.StatisticCall;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.ValueRules;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** One object, with a statistic of the values that are numbers or spell one; 0 if none does. */
public record Aggregation(Statistic statistic, String property) implements StatisticCall {
  @Override
  public ValueRules valueRules() {
    return JsonRules.VALUES;
  }

  @Override
  public @Nullable Object admit(Object input, @Nullable Object first) {
    if (input instanceof Number number) {
      return Numbers.widen(number);
    }
    return input instanceof String text ? Numbers.parse(text) : null;
  }

  @Override
  public List<?> finish(List<?> results) {
    String key = property + "_" + StringUtils.capitalize(statistic.toString());
    return List.of(Map.of(key, results.isEmpty() ? (Object) 0L : results.get(0)));
  }

  @Override
  public RuntimeException tooLarge(ArithmeticException cause) {
    return JsonRules.tooLarge(cause);
  }

  @Override
  public String toString() {
    return statistic.toString();
  }
}
