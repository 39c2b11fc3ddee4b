package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.Set;

/** The first row that a plan gives when begun from this one. */
public record FirstResult(Plan plan) implements Expr {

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
    return "first(" + plan + ")";
  }
}
