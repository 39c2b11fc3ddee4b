package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.store.read.ElementKind;
import org.jspecify.annotations.Nullable;

/** Plans a constraint that gives a variable a label, and that a scan of the label enforces. */
public interface TypePlanner extends ConstraintPlanner {
  PatternVariable subject();

  String label();

  /** Whether elements of this kind can meet the constraint. */
  boolean admits(ElementKind kind, Statistics statistics);

  /** In a language whose values have types too, the way to all values of this type; or null. */
  default @Nullable AccessPath valueAccess(JoinPlanner planner) {
    return null;
  }

  @Override
  default @Nullable Cost cost(JoinPlanner planner) {
    // No test is cheaper than one of a label.
    return planner.isBound(subject()) ? Cost.connected(0.1) : null;
  }

  @Override
  default boolean startsFrom(PatternVariable variable) {
    return true;
  }

  @Override
  default @Nullable String labelOf(PatternVariable variable) {
    return variable == subject() ? label() : null;
  }
}
