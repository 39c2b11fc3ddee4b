package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.process.plan.pattern.Negation;
import io.tendrilgraph.process.plan.stage.Subqueries;
import java.util.List;

/** Keeps the rows from which a nested plan finds nothing. */
record NegationPlanner(Negation constraint) implements ConstraintPlanner {
  /** Below one, as for every filter, but above the tests that run no plan. */
  static final double SUBQUERY_ROWS = 0.9;

  @Override
  public Cost cost(JoinPlanner planner) {
    return Cost.of(constraint.isFallible(), SUBQUERY_ROWS);
  }

  @Override
  public void apply(JoinPlanner planner, PlanBuilder plan) {
    JoinOrder inner = planner.planNested(constraint.pattern(), List.of(), plan.fork());
    plan.filter(new Not(Subqueries.exists(inner.plan())));
  }
}
