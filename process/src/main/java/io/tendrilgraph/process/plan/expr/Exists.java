package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.Set;

/** Holds when a plan, begun from the row, gives any row. */
public record Exists(Plan plan) implements Condition {

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public Usage nestedUsage(Usage own) {
    return Usage.FIRST_ROW;
  }

  @Override
  public String toString() {
    return "exists(" + plan + ")";
  }
}
