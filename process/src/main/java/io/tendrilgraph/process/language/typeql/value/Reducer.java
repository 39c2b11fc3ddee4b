package io.tendrilgraph.process.language.typeql.value;

import io.tendrilgraph.process.function.Accumulator;
import io.tendrilgraph.process.function.AggregateFunction;
import io.tendrilgraph.process.language.Position;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.process.value.Numbers;
import io.tendrilgraph.process.value.Ordering;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One of TypeQL's reducers, at a place in a query. It passes over missing values. */
public record Reducer(Kind kind, Position at) implements AggregateFunction {
  /** What is worked out. */
  public enum Kind {
    COUNT,
    SUM,
    MIN,
    MAX,
    MEAN,
    MEDIAN,
    STD,
    LIST;

    public static @Nullable Kind named(String name) {
      for (Kind kind : values()) {
        if (kind.toString().equals(name)) {
          return kind;
        }
      }
      return null;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public Accumulator begin() {
    return switch (kind) {
      case COUNT -> new Counting();
      case SUM -> new Adding();
      case MIN, MAX -> new Choosing();
      case MEAN, STD -> new Moments();
      case MEDIAN -> new Middle();
      case LIST -> new Listing();
    };
  }

  @Override
  public boolean isOrdered() {
    return kind == Kind.LIST;
  }

  @Override
  public String toString() {
    return kind.toString();
  }

  private Number number(Object thing) {
    if (Things.valueOf(thing) instanceof Number number) {
      return Numbers.widen(number);
    }
    throw Things.wrongType(kind + " needs numbers", thing, at);
  }

  private abstract static class OfPresent implements Accumulator {
    /** Returns how many more bytes are held. */
    abstract long take(Object thing);

    @Override
    public final long add(@Nullable Object[] values, long bulk) {
      Object thing = values[0];
      long bytes = 0;
      for (long copy = 0; thing != null && thing != Expr.NOTHING && copy < bulk; copy++) {
        bytes += take(thing);
      }
      return bytes;
    }
  }

  private static final class Counting extends OfPresent {
    private long count;

    @Override
    long take(Object thing) {
      count++;
      return 0;
    }

    @Override
    public List<?> results() {
      return List.of(count);
    }
  }

  private static final class Listing extends OfPresent {
    private final List<Object> things = new ArrayList<>();

    @Override
    long take(Object thing) {
      things.add(thing);
      return HeapSize.of(thing);
    }

    @Override
    public List<?> results() {
      return List.of(things);
    }
  }

  /** Whole numbers may wrap round on the way, so that only the total decides whether it fits. */
  private final class Adding extends OfPresent {
    private long whole;
    private long wraps;
    private double real;
    private boolean isReal;

    @Override
    long take(Object thing) {
      Number number = number(thing);
      if (number instanceof Long more) {
        long sum = whole + more;
        wraps += ((whole ^ sum) & (more ^ sum)) < 0 ? Long.signum(more) : 0;
        whole = sum;
      } else {
        real += number.doubleValue();
        isReal = true;
      }
      return 0;
    }

    @Override
    public List<?> results() {
      if (isReal) {
        return List.of(real + (double) whole + (double) wraps * 0x1p64);
      }
      if (wraps != 0) {
        throw at.invalid("The sum does not fit in 64 bits");
      }
      return List.of(whole);
    }
  }

  private final class Choosing extends OfPresent {
    private @Nullable Object best;

    @Override
    long take(Object thing) {
      Object value = Things.valueOf(thing);
      if (!Things.areOrdered(best == null ? value : best, value)) {
        throw Things.wrongType(kind + " needs values of one ordered kind", thing, at);
      }
      Ordering order = kind == Kind.MIN ? Ordering.ASCENDING : Ordering.DESCENDING;
      if (best == null || order.compare(value, best) < 0) {
        best = value;
      }
      return 0;
    }

    @Override
    public List<?> results() {
      return best == null ? List.of() : List.of(best);
    }
  }

  /** The deviation is by Welford's method, which loses no digits to a large mean. */
  private final class Moments extends OfPresent {
    private long count;
    private double sum;
    private double mean;
    private double squares;

    @Override
    long take(Object thing) {
      double number = number(thing).doubleValue();
      double off = number - mean;
      sum += number;
      mean += off / (double) ++count;
      squares += off * (number - mean);
      return 0;
    }

    @Override
    public List<?> results() {
      if (kind == Kind.MEAN) {
        return count == 0 ? List.of() : List.of(sum / (double) count);
      }
      return count < 2 ? List.of() : List.of(Math.sqrt(squares / (double) (count - 1)));
    }
  }

  private final class Middle extends OfPresent {
    private final DoubleArrayList numbers = new DoubleArrayList();

    @Override
    long take(Object thing) {
      numbers.add(number(thing).doubleValue());
      return 2L * Double.BYTES;
    }

    @Override
    public List<?> results() {
      int count = numbers.size();
      double[] sorted = numbers.elements();
      Arrays.sort(sorted, 0, count);
      return count == 0 ? List.of() : List.of(sorted[(count - 1) / 2] / 2 + sorted[count / 2] / 2);
    }
  }
}
