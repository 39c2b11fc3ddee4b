package io.tendrilgraph.process.language.json.value;

import io.tendrilgraph.process.function.Accumulator;
import io.tendrilgraph.process.function.AggregateFunction;
import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.process.value.Numbers;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One object, with a figure for the values that are numbers or spell one; 0 if none does. */
public record Aggregation(Statistic statistic, String key) implements AggregateFunction {

  @Override
  public Accumulator begin() {
    return new Figures();
  }

  @Override
  public boolean isOrdered() {
    return false;
  }

  @Override
  public String toString() {
    return statistic.name().toLowerCase(Locale.ROOT);
  }

  private static @Nullable Number numberIn(@Nullable Object value) {
    if (value instanceof Number number) {
      return Numbers.widen(number);
    }
    return value instanceof String text ? Numbers.parse(text) : null;
  }

  private final class Figures implements Accumulator {
    private long count;

    /** The whole numbers are summed apart, exactly, for as long as their sum fits. */
    private long wholeSum;

    private double realSum;
    private boolean isReal;
    private Number extreme = 0L;

    @Override
    public long add(@Nullable Object[] values, long bulk) {
      Number number = numberIn(values[0]);
      if (number == null) {
        return 0;
      }
      if (statistic == Statistic.MIN || statistic == Statistic.MAX) {
        int order = Numbers.compare(number, extreme);
        if (count == 0 || (statistic == Statistic.MIN ? order < 0 : order > 0)) {
          extreme = number;
        }
      } else if (!(number instanceof Long whole && addExactly(whole, bulk))) {
        realSum += number.doubleValue() * (double) bulk;
        isReal = true;
      }
      count = Bulks.add(count, bulk);
      return 0;
    }

    private boolean addExactly(long whole, long bulk) {
      try {
        wholeSum = Math.addExact(wholeSum, Math.multiplyExact(whole, bulk));
        return true;
      } catch (ArithmeticException overflow) {
        return false;
      }
    }

    @Override
    public List<?> results() {
      return List.of(Map.of(key, count == 0 ? (Number) 0L : figure()));
    }

    private Number figure() {
      if (statistic == Statistic.MIN || statistic == Statistic.MAX) {
        return extreme;
      }
      long exactCount = Grouping.counted(count);
      double sum = (double) wholeSum + realSum;
      return switch (statistic) {
        case COUNT -> (Number) exactCount;
        case MEAN -> (Number) (sum / (double) exactCount);
        default -> isReal ? (Number) sum : (Number) wholeSum;
      };
    }
  }
}
