package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.UnboxedPredicate;
import io.tendrilgraph.process.value.ValueTest;
import io.tendrilgraph.process.value.WholeRange;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A predicate on results, which can also test a whole column. A missing result never passes. */
final class ColumnPredicate {
  private final ValueTest test;
  private final Predicate<@Nullable Object> predicate;
  private final UnboxedPredicate ofNumber;

  // Found at the first column, since most short queries never test one.
  private @Nullable WholeRange range;
  private boolean rangeIsKnown;

  /** {@code predicate} must agree with the compiled test on numbers. */
  ColumnPredicate(
      ValueTest test, Predicate<@Nullable Object> compiled, Predicate<@Nullable Object> predicate) {
    this.test = test;
    this.predicate = predicate;
    ofNumber = UnboxedPredicate.of(compiled);
  }

  boolean test(@Nullable Object result) {
    return result != Expr.NOTHING && predicate.test(result);
  }

  @SuppressWarnings("ReferenceEquality") // The store gives equal strings as one object.
  void test(Column values, int size, boolean[] passed) {
    if (!rangeIsKnown) {
      range = test.wholeRange();
      rangeIsKnown = true;
    }
    WholeRange wholeRange = range;
    if (wholeRange != null && values.areWhole(size)) {
      // The usual case gets a loop with no call and no branch in it.
      long[] numbers = values.bits();
      for (int row = 0; row < size; row++) {
        passed[row] = wholeRange.holds(numbers[row]);
      }
      return;
    }
    Object last = Expr.NOTHING;
    boolean lastPassed = false;
    for (int row = 0; row < size; row++) {
      byte type = values.type(row);
      if (type == Column.ABSENT) {
        passed[row] = false;
      } else if (type == Column.DOUBLE) {
        passed[row] = ofNumber.testDouble(values.doubleAt(row));
      } else if (values.isWhole(row)) {
        passed[row] = testWhole(type, values.longAt(row));
      } else {
        Object value = values.get(row);
        if (value != last) {
          last = value;
          lastPassed = test(value);
        }
        passed[row] = lastPassed;
      }
    }
  }

  private boolean testWhole(byte type, long number) {
    if (range != null) {
      return range.holds(number);
    }
    return type == Column.INT ? ofNumber.testInt((int) number) : ofNumber.testLong(number);
  }
}
