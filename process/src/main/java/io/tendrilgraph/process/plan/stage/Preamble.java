package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * Gives what a plan gives for no rows at all, such as a count of zero, and then passes its input
 * on. Gremlin's {@code optional} asks its child for a result before it has handed it a traverser.
 */
public record Preamble(Plan plan) implements Stage {
  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "preamble(" + plan + ")";
  }
}
