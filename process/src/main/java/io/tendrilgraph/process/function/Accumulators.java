package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.Arithmetic;
import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.store.read.GraphReader;
import it.unimi.dsi.fastutil.doubles.Double2LongOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** The accumulators of the {@link Statistic}s. All but {@link Admitting} get no nulls. */
final class Accumulators {
  private Accumulators() {}

  private static List<?> ifAny(@Nullable Object result) {
    return result == null ? List.of() : List.of(result);
  }

  private static Number number(@Nullable Object[] values) {
    return (Number) Objects.requireNonNull(values[0]);
  }

  /** Applies a language's rules around a statistic's accumulator. */
  static final class Admitting implements Accumulator {
    private final StatisticCall call;
    private final Accumulator statistic;
    private final @Nullable Object[] operand = new Object[1];
    private @Nullable Object first;

    Admitting(StatisticCall call) {
      this.call = call;
      statistic = call.statistic().begin(call.valueRules());
    }

    @Override
    public long add(@Nullable Object[] values, long bulk) {
      operand[0] = admit(values[0]);
      return operand[0] == null ? 0 : statistic.add(operand, bulk);
    }

    @Override
    public void merge(Accumulator later) {
      Admitting other = (Admitting) later;
      // Each side may be all of one type, and the two types differ.
      if (admit(other.first) != null) {
        statistic.merge(other.statistic);
      }
    }

    private @Nullable Object admit(@Nullable Object input) {
      Object admitted =
          input == null || input == GraphReader.ABSENT ? null : call.admit(input, first);
      first = first == null ? admitted : first;
      return admitted;
    }

    @Override
    public List<?> results() {
      try {
        return call.finish(statistic.results());
      } catch (ArithmeticException overflow) {
        throw call.tooLarge(overflow);
      }
    }
  }

  /** A sum or a mean. */
  record Adder(Arithmetic.Total total) implements Accumulator {
    @Override
    public long add(@Nullable Object[] values, long bulk) {
      total.add(number(values), bulk);
      return 0;
    }

    @Override
    public void merge(Accumulator later) {
      total.merge(((Adder) later).total);
    }

    @Override
    public List<?> results() {
      return ifAny(total.result());
    }
  }

  /** A minimum or a maximum. */
  static final class Extreme implements Accumulator {
    private final BinaryOperator<@Nullable Object> choice;
    private @Nullable Object best;

    Extreme(BinaryOperator<@Nullable Object> choice) {
      this.choice = choice;
    }

    @Override
    public long add(@Nullable Object[] values, long bulk) {
      offer(values[0]);
      return 0;
    }

    @Override
    public void merge(Accumulator later) {
      offer(((Extreme) later).best);
    }

    private void offer(@Nullable Object value) {
      if (value != null) {
        best = best == null ? value : choice.apply(best, value);
      }
    }

    @Override
    public List<?> results() {
      return ifAny(best);
    }
  }

  /** Welford's method, which loses no digits to a large mean, and Chan's formula to merge. */
  static final class Deviation implements Accumulator {
    private double count;
    private double mean;

    /** The sum of the squared differences from the mean. */
    private double squares;

    @Override
    public long add(@Nullable Object[] values, long bulk) {
      combine((double) bulk, number(values).doubleValue(), 0);
      return 0;
    }

    @Override
    public void merge(Accumulator later) {
      Deviation other = (Deviation) later;
      if (other.count > 0) {
        combine(other.count, other.mean, other.squares);
      }
    }

    private void combine(double moreCount, double moreMean, double moreSquares) {
      double difference = moreMean - mean;
      count += moreCount;
      mean += difference / (count / moreCount);
      squares += moreSquares + moreCount * difference * (moreMean - mean);
    }

    @Override
    public List<?> results() {
      return count < 2 ? List.of() : List.of(Math.sqrt(squares / (count - 1)));
    }
  }

  /** Counts how often each number occurs. */
  static final class Median implements Accumulator {
    private static final int BYTES_PER_NUMBER = 32;

    private final Double2LongOpenHashMap occurrences = new Double2LongOpenHashMap(2);
    private long count;

    @Override
    public long add(@Nullable Object[] values, long bulk) {
      count = Bulks.add(count, bulk);
      return occurrences.addTo(number(values).doubleValue(), bulk) == 0 ? BYTES_PER_NUMBER : 0;
    }

    @Override
    public void merge(Accumulator later) {
      Median other = (Median) later;
      count = Bulks.add(count, other.count);
      other
          .occurrences
          .double2LongEntrySet()
          .forEach(entry -> occurrences.addTo(entry.getDoubleKey(), entry.getLongValue()));
    }

    @Override
    public List<?> results() {
      if (Bulks.checked(count) == 0) {
        return List.of();
      }
      double[] sorted = occurrences.keySet().toDoubleArray();
      Arrays.sort(sorted);
      // Halving first keeps two large numbers from overflowing.
      return List.of(nth(sorted, (count - 1) / 2) / 2 + nth(sorted, count / 2) / 2);
    }

    private double nth(double[] sorted, long position) {
      int i = -1;
      for (long passed = 0; passed <= position; passed += occurrences.get(sorted[i])) {
        i++;
      }
      return sorted[i];
    }
  }
}
