package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.Set;

/** Holds when a plan, begun from the row, comes to what {@code target} gives for that row. */
public record Reaches(Plan plan, Expr target) implements Condition {

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public Usage nestedUsage(Usage own) {
    return Usage.of(Demand.FIRSTS);
  }

  @Override
  public String toString() {
    return "reaches(" + plan + "," + target + ")";
  }
}
