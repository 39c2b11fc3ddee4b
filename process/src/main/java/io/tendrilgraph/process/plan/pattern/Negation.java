package io.tendrilgraph.process.plan.pattern;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A pattern has no answer. */
public final class Negation implements Constraint {
  private final Conjunction pattern;
  private final @Nullable PatternVariable neverBound;

  public Negation(Conjunction pattern) {
    this.pattern = pattern;
    neverBound = pattern.missingInput();
  }

  public Conjunction pattern() {
    return pattern;
  }

  @Override
  public List<PatternVariable> variables() {
    return pattern.outer();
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
    return "not " + pattern;
  }
}
