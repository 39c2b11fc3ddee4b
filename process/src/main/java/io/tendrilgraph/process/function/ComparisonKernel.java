package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.store.read.ValueVector;
import org.jspecify.annotations.Nullable;

/** A comparison, given by its result when the left operand is less, equal or greater. */
public record ComparisonKernel(boolean ifLess, boolean ifEqual, boolean ifGreater)
    implements NumberKernel {
  /** Returns null for a relation that is not a comparison of two values. */
  public static @Nullable ComparisonKernel of(Relation relation, boolean negated) {
    return switch (relation) {
      case EQ -> new ComparisonKernel(negated, !negated, negated);
      case LT -> new ComparisonKernel(!negated, negated, negated);
      case LTE -> new ComparisonKernel(!negated, !negated, negated);
      case GT -> new ComparisonKernel(negated, negated, !negated);
      case GTE -> new ComparisonKernel(negated, !negated, !negated);
      default -> null;
    };
  }

  @Override
  public int apply(ValueVector left, ValueVector right, int from, int to, ValueVector out) {
    for (int i = from; i < to; i++) {
      if (left.isWhole(i) && right.isWhole(i)) {
        long a = left.longAt(i);
        long b = right.longAt(i);
        out.setObject(i, a < b ? ifLess : a > b ? ifGreater : ifEqual);
        continue;
      }
      double a = left.asDouble(i);
      double b = right.asDouble(i);
      if (!(a < b || a > b)) {
        // Languages differ on NaN and the two zeros, and a tie may be due to rounding.
        return i;
      }
      out.setObject(i, a < b ? ifLess : ifGreater);
    }
    return to;
  }
}
