package io.tendrilgraph.process.function;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An aggregate function at work on one group. */
public interface Accumulator {
  /**
   * Takes in {@code bulk} rows that have these values, in an array that is used again.
   *
   * @return about how many more bytes the accumulator now holds
   */
  long add(@Nullable Object[] values, long bulk);

  List<?> results();
}
