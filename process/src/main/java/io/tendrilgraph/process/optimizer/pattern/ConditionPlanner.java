package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.plan.pattern.ConditionConstraint;

/** Filters the rows once a condition's variables are bound. */
record ConditionPlanner(ConditionConstraint constraint) implements ConstraintPlanner {
  private static final double ROWS = 0.3;

  @Override
  public Cost cost(JoinPlanner planner) {
    return Cost.of(constraint.isFallible(), ROWS);
  }

  @Override
  public void apply(JoinPlanner planner, PlanBuilder plan) {
    plan.filter(constraint.condition());
  }
}
