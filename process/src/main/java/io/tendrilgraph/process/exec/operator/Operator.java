package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.value.Bulks;
import org.jspecify.annotations.Nullable;

/** A running stage. */
public interface Operator {
  /**
   * The next batch, never empty, or null when the input has run dry. The caller may change the
   * batch, and must be done with it by the next call. An input that ran dry can fill again, as a
   * loop's body does for each pass, and the operator then carries on.
   */
  @Nullable Batch next();

  /** Says that no more than the first {@code count} rows, by bulk, will be read between resets. */
  default void limitTo(long count) {}

  /**
   * Asks for only the rows that stand on something new to {@code seen}, each with a bulk of one.
   *
   * @return whether the operator will see to that, and so never makes the other rows
   */
  default boolean dedupWith(SeenSet seen) {
    return false;
  }

  /**
   * The operator to read instead, for a consumer whose work on a row costs less than merging it.
   */
  default Operator unmerged() {
    return this;
  }

  /** Says that nobody will read the paths of the rows that come out. */
  default void withoutPaths() {}

  /** Forgets all rows and state, here and upstream. */
  void reset();

  /** Drains the operator and adds up the bulks. Some can do that without making the rows. */
  default long count() {
    long count = 0;
    for (Batch rows = next(); rows != null; rows = next()) {
      count = Bulks.add(count, rows.totalBulk());
    }
    return count;
  }
}
