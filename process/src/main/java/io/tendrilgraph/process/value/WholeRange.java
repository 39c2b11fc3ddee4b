package io.tendrilgraph.process.value;

import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.jspecify.annotations.Nullable;

/** The whole numbers from {@code least} to {@code most}, both included. */
public record WholeRange(long least, long most) {
  /** The numbers that compare so with an operand, or null if they are not one range. */
  public static @Nullable WholeRange of(Compare compare, long operand) {
    if (operand == Long.MIN_VALUE || operand == Long.MAX_VALUE) {
      return null;
    }
    return switch (compare) {
      case eq -> new WholeRange(operand, operand);
      case lt -> new WholeRange(Long.MIN_VALUE, operand - 1);
      case lte -> new WholeRange(Long.MIN_VALUE, operand);
      case gt -> new WholeRange(operand + 1, Long.MAX_VALUE);
      case gte -> new WholeRange(operand, Long.MAX_VALUE);
      case neq -> null;
    };
  }

  public boolean holds(long number) {
    // One comparison, and no branch: below the least, the difference wraps round to a large one.
    return least <= most && number - least + Long.MIN_VALUE <= most - least + Long.MIN_VALUE;
  }

  WholeRange and(WholeRange other) {
    return new WholeRange(Math.max(least, other.least), Math.min(most, other.most));
  }
}
