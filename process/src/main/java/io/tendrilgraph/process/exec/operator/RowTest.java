package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.value.PathNode;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
import org.jspecify.annotations.Nullable;

/** A compiled condition. It is run by the row or by the batch, as an {@link Evaluator} is. */
@FunctionalInterface
public interface RowTest {
  boolean test(long cell, @Nullable Object value, @Nullable PathNode path);

  default boolean test(Batch rows, int row) {
    return test(rows.cell(row), rows.value(row), rows.path(row));
  }

  /** As {@link Evaluator#isPure}. */
  default boolean isPure() {
    return false;
  }

  /** As {@link Evaluator#evaluateBatch}. Operators call {@link #testAll} or {@link #keep}. */
  default void testBatch(Batch rows, boolean[] passed) {
    testSingly(rows, passed);
  }

  /** Tests every row, with the results and the errors of testing them one by one. */
  default void testAll(Batch rows, boolean[] passed) {
    if (rows.size() <= 1 || !isPure() || !tryTestBatch(rows, passed)) {
      testSingly(rows, passed);
    }
  }

  /** Drops the rows that fail. {@code scratch} has room for them all. */
  default void keep(Batch rows, boolean[] scratch) {
    testAll(rows, scratch);
    rows.keep(scratch, true);
  }

  private boolean tryTestBatch(Batch rows, boolean[] passed) {
    try {
      testBatch(rows, passed);
      return true;
    } catch (TraversalInterruptedException timeOut) {
      throw timeOut;
    } catch (RuntimeException raisedAgainIfItCounts) {
      return false;
    }
  }

  private void testSingly(Batch rows, boolean[] passed) {
    for (int row = 0; row < rows.size(); row++) {
      passed[row] = test(rows, row);
    }
  }

  static boolean areAllPure(RowTest[] tests) {
    for (RowTest test : tests) {
      if (!test.isPure()) {
        return false;
      }
    }
    return true;
  }

  /** The type of a lambda that is pure. */
  @FunctionalInterface
  interface Pure extends RowTest {
    @Override
    default boolean isPure() {
      return true;
    }
  }
}
