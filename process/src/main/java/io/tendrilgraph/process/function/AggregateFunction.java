package io.tendrilgraph.process.function;

import java.io.Serializable;

/** A function of all the rows of a stream or of a group. */
public interface AggregateFunction extends Serializable {
  Accumulator begin();

  /** Whether the order of the rows can show in the results. */
  boolean isOrdered();

  /**
   * Whether it needs only the number of rows, so that neither they nor its inputs have to be made.
   */
  default boolean countsRowsOnly() {
    return false;
  }

  /**
   * Whether it keeps every input, so that each must be charged to the budget before the next is
   * made.
   */
  default boolean keepsInputs() {
    return false;
  }
}
