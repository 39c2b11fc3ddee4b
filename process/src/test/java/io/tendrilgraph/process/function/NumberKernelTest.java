package io.tendrilgraph.process.function;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import io.tendrilgraph.process.value.Arithmetic.Operation;
import io.tendrilgraph.process.value.NoGraph;
import io.tendrilgraph.process.value.NumberArithmetic;
import io.tendrilgraph.process.value.NumberArithmetic.Option;
import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.process.value.StandardRules;
import io.tendrilgraph.store.read.ValueVector;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.junit.Test;

/** A kernel takes the ordinary numbers, and wherever it has a result, that is its function's. */
public class NumberKernelTest {
  private static final List<Object> VALUES =
      List.of(
          0,
          1,
          -1,
          7,
          Integer.MAX_VALUE,
          0L,
          -1L,
          2L,
          -6L,
          1L << 32,
          (1L << 53) + 1,
          Long.MIN_VALUE,
          Long.MAX_VALUE,
          0.0,
          -0.0,
          0.5,
          2.0,
          -2.5,
          0x1p53,
          0x1p63,
          -0x1p63,
          Double.MIN_VALUE,
          Double.MAX_VALUE,
          Double.NaN,
          Double.POSITIVE_INFINITY,
          1f,
          "text");

  @Test
  public void arithmeticUnderEverySetOfOptions() {
    Option[] all = Option.values();
    for (int chosen = 0; chosen < 1 << all.length; chosen++) {
      Set<Option> options = EnumSet.noneOf(Option.class);
      for (int i = 0; i < all.length; i++) {
        if ((chosen >> i & 1) != 0) {
          options.add(all[i]);
        }
      }
      NumberArithmetic arithmetic = new NumberArithmetic(options);
      for (Operation operation : Operation.values()) {
        assertAgrees(
            operation + " with " + options,
            new ArithmeticKernel(arithmetic, operation),
            (a, b) -> arithmetic.apply(operation, (Number) a, (Number) b));
      }
    }
  }

  @Test
  public void comparisons() {
    for (Relation relation :
        List.of(Relation.EQ, Relation.LT, Relation.LTE, Relation.GT, Relation.GTE)) {
      for (boolean negated : List.of(false, true)) {
        ScalarFunction function = new RelationFunction(relation, negated, StandardRules.INSTANCE);
        assertAgrees(
            function.toString(),
            function.kernel(),
            (a, b) -> function.apply(new Object[] {a, b}, NoGraph.INSTANCE));
      }
    }
  }

  private static void assertAgrees(
      String name, NumberKernel kernel, BinaryOperator<Object> function) {
    ValueVector out = vectorOf(null);
    for (Object a : VALUES) {
      for (Object b : VALUES) {
        if (kernel.apply(vectorOf(a), vectorOf(b), 0, 1, out) == 1) {
          assertEquals(name + " of " + a + " and " + b, function.apply(a, b), out.get(0));
        } else {
          assertTrue(name + " declines ordinary numbers", !a.equals(7) || !b.equals(2L));
        }
      }
    }
  }

  private static ValueVector vectorOf(Object value) {
    ValueVector vector = new ValueVector();
    vector.reserve(1);
    vector.set(0, value);
    return vector;
  }
}
