package io.tendrilgraph.process.language.c8ql.value;

import io.tendrilgraph.process.language.Position;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * What operators and functions have of one run of a query.
 *
 * @param room fails unless a value of this many bytes is allowed
 */
public record Context(Consumer<String> warnings, LongConsumer room) {
  /** With the array's reference to it. */
  static final int BYTES_PER_MEMBER = 32;

  public void warn(String cause, Position at) {
    warnings.accept(cause + " (" + at + ").");
  }
}
