package io.tendrilgraph.process.plan.pattern;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thing that must hold of a pattern's variables. The constraints of this package serve every
 * language; one language's own are {@code CustomConstraint}s.
 */
public interface Constraint {
  /** The variables that it mentions. All are bound once it has been applied. */
  List<PatternVariable> variables();

  /**
   * A variable that another constraint must bind before this one can be applied, or null. A
   * variable that a scan could bind does not count.
   */
  default @Nullable PatternVariable missingInput(BitSet bound) {
    return null;
  }

  /** The variables whose values it computes. Other constraints on them wait for it if they can. */
  default List<PatternVariable> computed() {
    return List.of();
  }

  /** Whether it can raise an error or take long, and so should see as few rows as possible. */
  default boolean isFallible() {
    return false;
  }

  /**
   * Whether it calls the function that the pattern is in. A fixed point must be able to find such a
   * call, so it is never put inside a subquery.
   */
  default boolean isRecursive() {
    return false;
  }
}
