package io.tendrilgraph.process.value;

import org.apache.tinkerpop.gremlin.util.NumberHelper;
import org.jspecify.annotations.Nullable;

/** TinkerPop's arithmetic, which keeps the narrowest type that fits and raises its own errors. */
enum GremlinArithmetic implements Arithmetic {
  INSTANCE;

  @Override
  public Number apply(Operation operation, Number a, Number b) {
    return switch (operation) {
      case ADD -> NumberHelper.add(a, b);
      case SUBTRACT -> NumberHelper.sub(a, b);
      case MULTIPLY -> NumberHelper.mul(a, b);
      case DIVIDE -> NumberHelper.div(a, b);
      // Only math() has these, and it works in doubles.
      case REMAINDER, POWER -> (Number) operation.onDoubles(a.doubleValue(), b.doubleValue());
    };
  }

  @Override
  public Total newSum() {
    return new RunningTotal(false);
  }

  @Override
  public Total newMean() {
    return new RunningTotal(true);
  }

  private static final class RunningTotal implements Total {
    private final boolean isMean;
    private @Nullable Number sum;
    private long count;

    RunningTotal(boolean isMean) {
      this.isMean = isMean;
    }

    @Override
    public void add(Number number, long times) {
      // As in the stock steps, a bulk widens the type of a mean but not that of a sum.
      Number factor = isMean ? (Number) times : NumberHelper.coerceTo(times, number.getClass());
      addSum(NumberHelper.mul(number, factor), times);
    }

    @Override
    public void merge(Total later) {
      RunningTotal other = (RunningTotal) later;
      if (other.sum != null) {
        addSum(other.sum, other.count);
      }
    }

    private void addSum(Number more, long times) {
      sum = sum == null ? more : NumberHelper.add(sum, more);
      count = Bulks.add(count, times);
    }

    @Override
    public @Nullable Number result() {
      return sum != null && isMean ? NumberHelper.div(sum, Bulks.checked(count), true) : sum;
    }
  }
}
