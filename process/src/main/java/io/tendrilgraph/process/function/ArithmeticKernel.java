package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.Arithmetic.Operation;
import io.tendrilgraph.process.value.NumberArithmetic;
import io.tendrilgraph.process.value.NumberArithmetic.Option;
import io.tendrilgraph.store.read.ValueVector;

/** An operation of a {@link NumberArithmetic}, where it neither overflows nor divides by zero. */
final class ArithmeticKernel implements NumberKernel {
  /** Below this, every whole double converts to a long exactly. */
  private static final double LONG_LIMIT = 0x1p63;

  private final Operation operation;
  private final boolean truncates;
  private final boolean wholeResultsAreLongs;
  private final boolean needsWholeOperands;

  ArithmeticKernel(NumberArithmetic arithmetic, Operation operation) {
    this.operation = operation;
    truncates = arithmetic.options().contains(Option.TRUNCATING_DIVISION);
    wholeResultsAreLongs = arithmetic.options().contains(Option.WHOLE_RESULTS_AS_LONGS);
    needsWholeOperands =
        operation == Operation.REMAINDER
            && arithmetic.options().contains(Option.WHOLE_REMAINDER_ONLY);
  }

  @Override
  public int apply(ValueVector left, ValueVector right, int from, int to, ValueVector out) {
    for (int i = from; i < to; i++) {
      boolean done =
          (left.isWhole(i) && right.isWhole(i))
              ? onLongs(left.longAt(i), right.longAt(i), out, i)
              : !needsWholeOperands && onDoubles(left.asDouble(i), right.asDouble(i), out, i);
      if (!done) {
        return i;
      }
    }
    return to;
  }

  private boolean onLongs(long a, long b, ValueVector out, int index) {
    return switch (operation) {
      case ADD -> ((a ^ (a + b)) & (b ^ (a + b))) >= 0 && store(a + b, out, index);
      case SUBTRACT -> ((a ^ b) & (a ^ (a - b))) >= 0 && store(a - b, out, index);
      case MULTIPLY -> Math.multiplyHigh(a, b) == (a * b) >> 63 && store(a * b, out, index);
      case REMAINDER -> b != 0 && store(a % b, out, index);
      case DIVIDE -> b != 0 && b != -1 && divide(a, b, out, index);
      case POWER -> onDoubles((double) a, (double) b, out, index);
    };
  }

  private boolean divide(long a, long b, ValueVector out, int index) {
    return (truncates || (wholeResultsAreLongs && a % b == 0))
        ? store(a / b, out, index)
        : onDoubles((double) a, (double) b, out, index);
  }

  private boolean onDoubles(double a, double b, ValueVector out, int index) {
    double result = operation.onDoubles(a, b);
    if (!Double.isFinite(a) || !Double.isFinite(b) || !Double.isFinite(result)) {
      return false;
    }
    if (wholeResultsAreLongs && result == Math.rint(result)) {
      return Math.abs(result) < LONG_LIMIT && store((long) result, out, index);
    }
    out.setDouble(index, result);
    return true;
  }

  private static boolean store(long result, ValueVector out, int index) {
    out.setBits(index, ValueVector.LONG, result);
    return true;
  }
}
