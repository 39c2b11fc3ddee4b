package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.process.plan.Condition;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Binds a pattern's named variables if it has answers, and otherwise keeps the row without them.
 * These are applied last, in the order in which they are listed.
 */
public final class OptionalPattern implements Constraint {
  private final Conjunction pattern;
  private final @Nullable Condition guard;
  private final List<PatternVariable> variables;
  private final @Nullable PatternVariable neverBound;

  /** With a guard, the pattern must hold of the rows that meet it, and is skipped for the rest. */
  public OptionalPattern(Conjunction pattern, @Nullable Condition guard) {
    this.pattern = pattern;
    this.guard = guard;
    variables = PatternVariable.concat(pattern.outer(), pattern.named());
    neverBound = pattern.missingInput();
  }

  public Conjunction pattern() {
    return pattern;
  }

  public @Nullable Condition guard() {
    return guard;
  }

  @Override
  public List<PatternVariable> variables() {
    return variables;
  }

  @Override
  public @Nullable PatternVariable missingInput(BitSet bound) {
    return neverBound == null ? PatternVariable.firstUnbound(pattern.outer(), bound) : neverBound;
  }

  @Override
  public boolean isFallible() {
    return pattern.isFallible();
  }

  @Override
  public String toString() {
    return "optional " + pattern;
  }
}
