package io.tendrilgraph.process.function;

import io.tendrilgraph.process.value.GraphContext;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A deterministic function of one value. It keeps no state of a run, so plans can share it. */
public interface UnaryFunction extends Serializable {
  /**
   * The result, or {@link GraphReader#ABSENT} if there is none.
   *
   * @param value as users see it, and never absent
   */
  @Nullable Object apply(@Nullable Object value, GraphContext context);

  /** Whether some values raise an error. Running out of time or memory does not count. */
  default boolean canFail() {
    return true;
  }

  /** Whether the result is never {@link GraphReader#ABSENT}. */
  default boolean alwaysGivesResult() {
    return true;
  }
}
