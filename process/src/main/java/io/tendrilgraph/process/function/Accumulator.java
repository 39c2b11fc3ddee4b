package io.tendrilgraph.process.function;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The state of an aggregate function for one group. */
public interface Accumulator {
  /**
   * Takes in {@code bulk} rows that have these values.
   *
   * @param values an array that the caller reuses
   * @return about how many more bytes the accumulator now holds
   */
  long add(@Nullable Object[] values, long bulk);

  /**
   * Takes in all that another has, as if its rows had been added here next. A sum of doubles may
   * then round differently.
   *
   * @param later begun by the same function, and not to be used again
   */
  void merge(Accumulator later);

  /** Most functions have one result, or none when they had no input. */
  List<?> results();
}
