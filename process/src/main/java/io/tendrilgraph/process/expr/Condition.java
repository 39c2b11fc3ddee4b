package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import org.jspecify.annotations.Nullable;

/** Holds for a row, or does not. */
public interface Condition extends PlanNode {
  RowTest compile(Scope scope);

  /** A running condition. */
  @FunctionalInterface
  interface RowTest {
    boolean test(long cell, @Nullable Object value, @Nullable Trail trail);

    default boolean test(Rows rows, int row) {
      return test(rows.cell(row), rows.value(row), rows.trail(row));
    }

    /** Tests each row of a batch. */
    default void testAll(Rows rows, boolean[] passed) {
      for (int row = 0; row < rows.size(); row++) {
        passed[row] = test(rows, row);
      }
    }

    /** Drops the rows that fail. {@code scratch} has room for them all. */
    default void keep(Rows rows, boolean[] scratch) {
      testAll(rows, scratch);
      rows.keep(scratch);
    }
  }
}
