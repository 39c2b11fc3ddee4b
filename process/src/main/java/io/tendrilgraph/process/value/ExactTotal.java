package io.tendrilgraph.process.value;

import org.jspecify.annotations.Nullable;

/**
 * Adds longs in 128 bits and apart from doubles, so that only their total decides whether it fits,
 * in whatever order they come.
 */
final class ExactTotal implements Arithmetic.Total {
  private final NumberArithmetic arithmetic;
  private final boolean isMean;

  /** The longs come to {@code whole + wraps * 2^64}. */
  private long whole;

  private long wraps;
  private double real;
  private boolean hasReal;
  private long count;

  ExactTotal(NumberArithmetic arithmetic, boolean isMean) {
    this.arithmetic = arithmetic;
    this.isMean = isMean;
  }

  @Override
  public void add(Number number, long times) {
    if (Numbers.widen(number) instanceof Long each) {
      long product = each * times;
      addWhole(product, Math.multiplyHigh(each, times) + (product < 0 ? 1 : 0));
    } else {
      real += number.doubleValue() * (double) times;
      hasReal = true;
    }
    count = Bulks.add(count, times);
  }

  @Override
  public void merge(Arithmetic.Total later) {
    ExactTotal other = (ExactTotal) later;
    addWhole(other.whole, other.wraps);
    real += other.real;
    hasReal |= other.hasReal;
    count = Bulks.add(count, other.count);
  }

  private void addWhole(long more, long moreWraps) {
    long sum = whole + more;
    wraps += moreWraps + (((whole ^ sum) & (more ^ sum)) < 0 ? Long.signum(more) : 0);
    whole = sum;
  }

  @Override
  public @Nullable Number result() {
    long numbers = Bulks.checked(count);
    double sum = real + ((double) whole + (double) wraps * 0x1p64);
    if (isMean) {
      return numbers == 0 ? null : (Number) (sum / (double) numbers);
    }
    if (!hasReal && wraps == 0) {
      return whole;
    }
    if (hasReal || arithmetic.options().contains(NumberArithmetic.Option.SUM_OVERFLOW_TO_DOUBLE)) {
      return sum;
    }
    throw new ArithmeticException("The sum does not fit in 64 bits");
  }
}
