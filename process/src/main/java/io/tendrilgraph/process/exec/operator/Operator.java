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
