package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.plan.pattern.ComputedConstraint;
import io.tendrilgraph.process.plan.pattern.ConditionConstraint;
import io.tendrilgraph.process.plan.pattern.Constraint;
import io.tendrilgraph.process.plan.pattern.Disjunction;
import io.tendrilgraph.process.plan.pattern.EdgeConstraint;
import io.tendrilgraph.process.plan.pattern.ElementConstraint;
import io.tendrilgraph.process.plan.pattern.LabelConstraint;
import io.tendrilgraph.process.plan.pattern.Negation;
import io.tendrilgraph.process.plan.pattern.OptionalPattern;
import io.tendrilgraph.process.plan.pattern.PropertyConstraint;
import io.tendrilgraph.process.plan.pattern.TraversalConstraint;

/** The planner of each class of constraint. A constraint that has none is an error. */
final class ConstraintPlanners {
  private ConstraintPlanners() {}

  static ConstraintPlanner of(Constraint constraint) {
    if (constraint instanceof CustomConstraint custom) {
      return custom;
    } else if (constraint instanceof LabelConstraint label) {
      return new LabelPlanner(label);
    } else if (constraint instanceof ElementConstraint element) {
      return new ElementPlanner(element);
    } else if (constraint instanceof EdgeConstraint edge) {
      return new EdgePlanner(edge);
    } else if (constraint instanceof PropertyConstraint property) {
      return new PropertyPlanner(property);
    } else if (constraint instanceof ConditionConstraint condition) {
      return new ConditionPlanner(condition);
    } else if (constraint instanceof ComputedConstraint computed) {
      return new ComputedPlanner(computed);
    } else if (constraint instanceof TraversalConstraint traversal) {
      return new TraversalPlanner(traversal);
    } else if (constraint instanceof Negation negation) {
      return new NegationPlanner(negation);
    } else if (constraint instanceof Disjunction disjunction) {
      return new DisjunctionPlanner(disjunction);
    } else if (constraint instanceof OptionalPattern optional) {
      return new OptionalPlanner(optional);
    }
    throw new IllegalStateException("No planner is known for " + constraint.getClass().getName());
  }
}
