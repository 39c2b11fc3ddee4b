package io.tendrilgraph.process.value;

/**
 * Arithmetic on bulks. Walks multiply quickly, so a bulk sticks at {@link #TOO_MANY} instead of
 * wrapping: such a row still serves a limit or a dedup, and only counting it fails.
 */
public final class Bulks {
  public static final long TOO_MANY = Long.MAX_VALUE;

  private Bulks() {}

  public static long add(long a, long b) {
    long sum = a + b;
    return sum < 0 ? TOO_MANY : sum;
  }

  public static long multiply(long a, long b) {
    long product = a * b;
    return Math.multiplyHigh(a, b) != 0 || product < 0 ? TOO_MANY : product;
  }

  /** A sum of bulks as a count, which it is not once it has stuck at {@link #TOO_MANY}. */
  public static long checked(long count) {
    if (count == TOO_MANY) {
      throw new ArithmeticException("The count does not fit in 64 bits");
    }
    return count;
  }
}
