package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** Holds once the rows have been round the innermost loop this often. */
public record DepthReached(long depth) implements Condition {

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_LOOP_DEPTH);
  }

  @Override
  public String toString() {
    return "times(" + depth + ")";
  }
}
