package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.expr.IndexConditions;
import io.tendrilgraph.process.plan.pattern.LabelConstraint;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.store.read.ElementKind;

/** Tests the label of a bound variable. An unbound one is found by a {@link Start}. */
record LabelPlanner(LabelConstraint constraint) implements TypePlanner {
  @Override
  public PatternVariable subject() {
    return constraint.subject();
  }

  @Override
  public String label() {
    return constraint.label();
  }

  @Override
  public boolean admits(ElementKind kind, Statistics statistics) {
    return kind == constraint.kind();
  }

  @Override
  public void apply(JoinPlanner planner, PlanBuilder plan) {
    plan.moveToElement(subject(), constraint.kind());
    plan.narrow(subject(), IndexConditions.label(label()));
  }
}
