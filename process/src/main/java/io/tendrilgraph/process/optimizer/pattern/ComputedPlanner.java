package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.pattern.ComputedConstraint;
import io.tendrilgraph.process.plan.stage.Assign;

/** Evaluates an expression once the variables that it reads are bound. */
record ComputedPlanner(ComputedConstraint constraint) implements ConstraintPlanner {
  @Override
  public Cost cost(JoinPlanner planner) {
    return Cost.of(constraint.isFallible(), 1);
  }

  @Override
  public void apply(JoinPlanner planner, PlanBuilder plan) {
    Slot slot = plan.slotFor(constraint.target());
    plan.add(new Assign(slot, constraint.value().expr()));
    plan.receive(constraint.target(), slot, constraint.optional());
  }
}
