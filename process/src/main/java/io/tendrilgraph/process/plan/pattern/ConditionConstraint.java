package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.process.plan.Condition;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A condition on some variables, which other constraints must bind. A language can extend this to
 * keep the parts of a comparison, from which its own constraints derive index predicates.
 */
public class ConditionConstraint implements Constraint {
  private final Condition condition;
  private final List<PatternVariable> reads;
  private final boolean fallible;

  public ConditionConstraint(Condition condition, List<PatternVariable> reads, boolean fallible) {
    this.condition = condition;
    this.reads = reads;
    this.fallible = fallible;
  }

  public final Condition condition() {
    return condition;
  }

  @Override
  public final List<PatternVariable> variables() {
    return reads;
  }

  @Override
  public final @Nullable PatternVariable missingInput(BitSet bound) {
    return PatternVariable.firstUnbound(reads, bound);
  }

  @Override
  public final boolean isFallible() {
    return fallible;
  }

  @Override
  public final String toString() {
    return condition.toString();
  }
}
