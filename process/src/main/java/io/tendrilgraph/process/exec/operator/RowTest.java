package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.value.PathNode;
import org.jspecify.annotations.Nullable;

/** A running condition. */
@FunctionalInterface
public interface RowTest {
  boolean test(long cell, @Nullable Object value, @Nullable PathNode path);

  default boolean test(Batch rows, int row) {
    return test(rows.cell(row), rows.value(row), rows.path(row));
  }

  /** Tests each row of a batch. */
  default void testAll(Batch rows, boolean[] passed) {
    for (int row = 0; row < rows.size(); row++) {
      passed[row] = test(rows, row);
    }
  }

  /** Drops the rows that fail. {@code scratch} has room for them all. */
  default void keep(Batch rows, boolean[] scratch) {
    testAll(rows, scratch);
    rows.keep(scratch);
  }
}
