package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.plan.pattern.Constraint;

/** A constraint that brings its own costs and stages, for what only one language has. */
public interface CustomConstraint extends Constraint, ConstraintPlanner {
  @Override
  default Constraint constraint() {
    return this;
  }
}
