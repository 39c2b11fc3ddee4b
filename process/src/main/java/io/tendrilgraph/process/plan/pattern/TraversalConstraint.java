package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Trait;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A plan that is begun from one variable arrives at another. It can only be run forwards, so
 * another constraint must bind {@code from}.
 *
 * @param plan reads no variable of the pattern
 */
public record TraversalConstraint(PatternVariable from, Plan plan, PatternVariable to)
    implements Constraint {
  @Override
  public List<PatternVariable> variables() {
    return List.of(from, to);
  }

  @Override
  public @Nullable PatternVariable missingInput(BitSet bound) {
    return from.isIn(bound) ? null : from;
  }

  @Override
  public boolean isFallible() {
    return plan.has(Trait.MAY_FAIL) || plan.has(Trait.MAY_NOT_END);
  }

  @Override
  public String toString() {
    return from + "." + plan + " = " + to;
  }
}
