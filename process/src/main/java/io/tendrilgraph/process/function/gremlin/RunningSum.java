package io.tendrilgraph.process.function.gremlin;

import io.tendrilgraph.store.read.ValueVector;
import org.apache.tinkerpop.gremlin.util.NumberHelper;
import org.jspecify.annotations.Nullable;

/**
 * A sum as {@link NumberHelper#add} makes it: in the widest type so far, and in a wider one when
 * that overflows. It is null until a number has been added.
 */
final class RunningSum extends UnboxedNumber {
  @Nullable Number sum() {
    return (Number) get();
  }

  /** Passes over null. */
  void add(@Nullable Number number) {
    if (number instanceof Integer || number instanceof Long) {
      addWhole(number.longValue(), number instanceof Integer ? ValueVector.INT : ValueVector.LONG);
    } else if (number instanceof Double boxed) {
      addDouble(boxed);
    } else if (number != null) {
      addBoxed(number);
    }
  }

  /** Adds a whole number of a type, or of a wider one if it does not fit that. */
  void addWhole(long number, byte numberType) {
    boolean isInt = numberType == ValueVector.INT && number == (int) number;
    if (isWhole()) {
      whole = Math.addExact(whole, number);
      if (!isInt || whole != (int) whole) {
        type = ValueVector.LONG;
      }
    } else if (type == ValueVector.DOUBLE) {
      real += (double) number;
    } else if (isInt) {
      addBoxed((int) number);
    } else {
      addBoxed(number);
    }
  }

  void addDouble(double number) {
    double sum = asDouble() + number;
    // NumberHelper gives NaN no type, so what it adds up to depends on the other operand.
    if (type == ValueVector.OBJECT || Double.isNaN(sum)) {
      addBoxed(number);
    } else {
      type = ValueVector.DOUBLE;
      real = sum;
    }
  }

  private void addBoxed(Number number) {
    Number sum = sum();
    set(sum == null ? number : NumberHelper.add(sum, number));
  }
}
