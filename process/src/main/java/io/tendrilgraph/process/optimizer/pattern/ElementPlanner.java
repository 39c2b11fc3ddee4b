package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.pattern.ElementConstraint;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tests a bound element, or narrows the scan for an unbound one. */
record ElementPlanner(ElementConstraint constraint) implements ConstraintPlanner {
  @Override
  public @Nullable Cost cost(JoinPlanner planner) {
    return planner.isBound(constraint.subject()) ? Cost.CONSTANT_TEST : null;
  }

  @Override
  public void apply(JoinPlanner planner, PlanBuilder plan) {
    plan.narrow(constraint.subject(), constraint.test());
  }

  @Override
  public boolean startsFrom(PatternVariable variable) {
    return true;
  }

  @Override
  public PatternVariable likelyStart() {
    return constraint.subject();
  }

  @Override
  public void addPredicates(PatternVariable element, JoinPlanner planner, List<ScanPredicate> out) {
    if (element == constraint.subject()) {
      for (Condition test : Junction.conjuncts(constraint.test())) {
        out.add(ScanPredicate.testing(test, this));
      }
    }
  }
}
