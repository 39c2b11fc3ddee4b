package io.tendrilgraph.process.function;

import java.io.Serializable;

/** A fold, a grouping or an aggregate. */
public interface AggregateFunction extends Serializable {
  Accumulator begin();

  /** Whether the order of the rows can show in the results. */
  boolean isOrdered();
}
