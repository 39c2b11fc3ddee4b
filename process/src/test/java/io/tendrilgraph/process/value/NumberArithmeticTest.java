package io.tendrilgraph.process.value;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import io.tendrilgraph.process.value.Arithmetic.Operation;
import io.tendrilgraph.process.value.ArithmeticFault.Kind;
import io.tendrilgraph.process.value.NumberArithmetic.Option;
import org.junit.Test;

/** Each option, beside what happens without it. */
public class NumberArithmeticTest {
  private static final Arithmetic PLAIN = new NumberArithmetic();
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  @Test
  public void wholeNumbersStayWholeExceptInADivisionOrAPower() {
    assertEquals(5L, outcome(PLAIN, Operation.ADD, 2, (short) 3));
    assertEquals(-1L, outcome(PLAIN, Operation.REMAINDER, -7L, 2L));
    assertEquals(3.0, outcome(PLAIN, Operation.DIVIDE, 6L, 2L));
    assertEquals(8.0, outcome(PLAIN, Operation.POWER, 2L, 3L));
    assertEquals(1.5, outcome(PLAIN, Operation.SUBTRACT, 2L, 0.5f));
  }

  @Test
  public void aZeroDivisorAndANewInfinityAreFaults() {
    assertEquals(Kind.DIVISION_BY_ZERO, outcome(PLAIN, Operation.REMAINDER, 1L, 0L));
    assertEquals(Kind.DIVISION_BY_ZERO, outcome(PLAIN, Operation.POWER, 0L, -1L));
    assertEquals(Kind.NOT_FINITE, outcome(PLAIN, Operation.MULTIPLY, 1e308, 10L));
    assertEquals(Kind.NOT_FINITE, outcome(PLAIN, Operation.POWER, -1L, 0.5));
  }

  @Test
  public void eachOptionChangesItsCase() {
    assertChanges(
        Option.OVERFLOW_TO_DOUBLE, Operation.ADD, Long.MAX_VALUE, 1L, Kind.OVERFLOW, 0x1p63);
    assertChanges(Option.TRUNCATING_DIVISION, Operation.DIVIDE, -7L, 2L, -3.5, -3L);
    assertChanges(
        Option.TRUNCATING_DIVISION, Operation.DIVIDE, Long.MIN_VALUE, -1L, 0x1p63, Kind.OVERFLOW);
    assertChanges(Option.WHOLE_RESULTS_AS_LONGS, Operation.ADD, 0.5, 1.5, 2.0, 2L);
    assertChanges(
        Option.WHOLE_RESULTS_AS_LONGS,
        Operation.DIVIDE,
        Long.MAX_VALUE,
        1L,
        0x1p63,
        Long.MAX_VALUE);
    assertChanges(Option.WHOLE_REMAINDER_ONLY, Operation.REMAINDER, 5.5, 2L, 1.5, Kind.NOT_WHOLE);
    assertChanges(Option.NO_INFINITY, Operation.ADD, INFINITY, 1L, INFINITY, Kind.NOT_FINITE);
    assertChanges(
        Option.NON_FINITE_DIVIDES_BY_ZERO,
        Operation.DIVIDE,
        INFINITY,
        0L,
        Kind.DIVISION_BY_ZERO,
        INFINITY);
  }

  @Test
  public void onlyTheTotalOfASumHasToFit() {
    Arithmetic.Total sum = PLAIN.newSum();
    sum.add(Long.MAX_VALUE, 5);
    assertThrows(ArithmeticException.class, sum::result);
    sum.add(-Long.MAX_VALUE, 5);
    sum.add(-3, 2);
    assertEquals(-6L, sum.result());

    Arithmetic.Total lenient = new NumberArithmetic(Option.SUM_OVERFLOW_TO_DOUBLE).newSum();
    lenient.add(Long.MIN_VALUE, 4);
    assertEquals(-0x1p65, lenient.result());
  }

  private static void assertChanges(
      Option option, Operation operation, Number a, Number b, Object without, Object with) {
    assertEquals(without, outcome(PLAIN, operation, a, b));
    assertEquals(with, outcome(new NumberArithmetic(option), operation, a, b));
  }

  private static Object outcome(Arithmetic arithmetic, Operation operation, Number a, Number b) {
    try {
      return arithmetic.apply(operation, a, b);
    } catch (ArithmeticFault fault) {
      return fault.kind();
    }
  }
}
