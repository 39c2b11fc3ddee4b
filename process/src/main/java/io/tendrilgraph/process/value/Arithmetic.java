package io.tendrilgraph.process.value;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** How a language calculates. */
public interface Arithmetic extends Serializable {
  /** An operation on two numbers. */
  enum Operation {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    POWER;

    /** The result by IEEE 754. */
    public double onDoubles(double a, double b) {
      return switch (this) {
        case ADD -> a + b;
        case SUBTRACT -> a - b;
        case MULTIPLY -> a * b;
        case DIVIDE -> a / b;
        case REMAINDER -> a % b;
        case POWER -> Math.pow(a, b);
      };
    }
  }

  /** A sum or a mean in the making. */
  interface Total {
    void add(Number number, long times);

    /** Adds what another total of the same kind has taken in. */
    void merge(Total later);

    /**
     * Null if there were no numbers, and the language has no result for that.
     *
     * @throws ArithmeticException if the result does not fit, with a sentence that says so
     */
    @Nullable Number result();
  }

  /**
   * Calculates one operation.
   *
   * @throws ArithmeticFault if the language has no result for these numbers
   */
  Number apply(Operation operation, Number a, Number b);

  Total newSum();

  Total newMean();
}
