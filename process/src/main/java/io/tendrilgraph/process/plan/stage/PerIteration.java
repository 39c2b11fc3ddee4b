package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.Set;

/**
 * Begins a plan anew each time its input fills, so that in a loop's body a dedup, a limit or a
 * write acts on each level by itself.
 */
public record PerIteration(Plan plan) implements Stage {

  @Override
  public boolean isRowWise() {
    return plan.isRowWise();
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public Usage nestedUsage(Usage own) {
    return Usage.of(own.demand());
  }

  @Override
  public String toString() {
    return "afresh(" + plan + ")";
  }
}
