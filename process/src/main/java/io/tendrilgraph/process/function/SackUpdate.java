package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.GraphContext;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.ValueVector;
import org.apache.tinkerpop.gremlin.process.traversal.Operator;
import org.jspecify.annotations.Nullable;

/** One of Gremlin's operators, applied to a sack and an operand. No operand gives no result. */
public record SackUpdate(Operator operator) implements ScalarFunction, NumberKernel {
  @Override
  public @Nullable Object apply(@Nullable Object[] operands, GraphContext context) {
    return operands[1] == GraphReader.ABSENT
        ? GraphReader.ABSENT
        : operator.apply(operands[0], operands[1]);
  }

  /** Only {@code addAll} changes the sack that it is given. */
  @Override
  public boolean isDeterministic() {
    return operator != Operator.addAll;
  }

  @Override
  public boolean canFail() {
    return operator != Operator.assign;
  }

  @Override
  public @Nullable NumberKernel kernel() {
    return operator == Operator.sum || operator == Operator.minus || operator == Operator.mult
        ? this
        : null;
  }

  /** The result has the wider type of the two. One that outgrows it is left to TinkerPop. */
  @Override
  public int apply(ValueVector left, ValueVector right, int from, int to, ValueVector out) {
    for (int i = from; i < to; i++) {
      if (left.isWhole(i) && right.isWhole(i)) {
        long a = left.longAt(i);
        long b = right.longAt(i);
        long result = operator == Operator.sum ? a + b : operator == Operator.minus ? a - b : a * b;
        boolean ints = left.type(i) == ValueVector.INT && right.type(i) == ValueVector.INT;
        if (a != (int) a || b != (int) b || (ints && result != (int) result)) {
          return i;
        }
        out.setBits(i, ints ? ValueVector.INT : ValueVector.LONG, result);
      } else if (isNumber(left, i) && isNumber(right, i)) {
        double a = left.asDouble(i);
        double b = right.asDouble(i);
        out.setDouble(
            i, operator == Operator.sum ? a + b : operator == Operator.minus ? a - b : a * b);
      } else {
        return i;
      }
    }
    return to;
  }

  private static boolean isNumber(ValueVector values, int index) {
    return values.isWhole(index) || values.type(index) == ValueVector.DOUBLE;
  }

  @Override
  public String toString() {
    return operator.name();
  }
}
