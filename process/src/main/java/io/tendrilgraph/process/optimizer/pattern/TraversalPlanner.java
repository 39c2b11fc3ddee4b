package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.RowEstimator;
import io.tendrilgraph.process.plan.pattern.TraversalConstraint;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import java.util.List;

/** Runs a plan from a bound variable. Its cost is the plan's estimated rows. */
record TraversalPlanner(TraversalConstraint constraint) implements ConstraintPlanner {
  @Override
  public Cost cost(JoinPlanner planner) {
    double rows = new RowEstimator(planner.statistics()).rowsOut(constraint.plan(), 1);
    double kept = planner.isBound(constraint.to()) ? Math.min(1, rows) : rows;
    return Cost.of(constraint.isFallible(), Math.max(EdgePlanner.MIN_HOP_ROWS, kept));
  }

  @Override
  public void apply(JoinPlanner planner, PlanBuilder plan) {
    plan.moveTo(constraint.from());
    if (constraint.plan().isRowWise()) {
      constraint.plan().stages().forEach(plan::add);
    } else {
      plan.add(
          new FirstMatch(
              List.of(constraint.plan()), FirstMatch.Mode.RESULTS_ONLY, /* orRow= */ false));
    }
    plan.arrive(constraint.to(), null);
    plan.noteDuplicates();
  }
}
