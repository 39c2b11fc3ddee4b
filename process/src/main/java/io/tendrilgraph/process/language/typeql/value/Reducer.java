package io.tendrilgraph.process.language.typeql.value;

import io.tendrilgraph.process.function.Statistic;
import io.tendrilgraph.process.function.StatisticCall;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.value.StandardRules;
import io.tendrilgraph.process.value.ValueRules;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One of TypeQL's reducers, at a place in a query. */
public record Reducer(Statistic statistic, Position at) implements StatisticCall {
  private static final Map<String, Statistic> BY_NAME =
      Map.of(
          "count",
          Statistic.COUNT,
          "sum",
          Statistic.SUM,
          "min",
          Statistic.MIN,
          "max",
          Statistic.MAX,
          "mean",
          Statistic.MEAN,
          "median",
          Statistic.MEDIAN,
          "std",
          Statistic.STD,
          "list",
          Statistic.LIST);

  public static @Nullable Statistic named(String name) {
    return BY_NAME.get(name);
  }

  @Override
  public ValueRules valueRules() {
    return StandardRules.INSTANCE;
  }

  @Override
  public @Nullable Object admit(Object input, @Nullable Object first) {
    if (statistic == Statistic.COUNT || statistic == Statistic.LIST) {
      return input;
    }
    Object value = Things.valueOf(input);
    if (statistic.needsNumbers() && !(value instanceof Number)) {
      throw Things.wrongType(statistic + " needs numbers", input, at);
    }
    if (!Things.areOrdered(first == null ? value : first, value)) {
      throw Things.wrongType(statistic + " needs values of one ordered kind", input, at);
    }
    return value;
  }

  @Override
  public RuntimeException tooLarge(ArithmeticException cause) {
    return at.invalid(String.valueOf(cause.getMessage()));
  }

  @Override
  public String toString() {
    return statistic.toString();
  }
}
