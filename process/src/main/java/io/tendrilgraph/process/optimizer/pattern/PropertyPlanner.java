package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.expr.HasProperty;
import io.tendrilgraph.process.plan.expr.SlotRef;
import io.tendrilgraph.process.plan.expr.ValueMatches;
import io.tendrilgraph.process.plan.pattern.ConditionConstraint;
import io.tendrilgraph.process.plan.pattern.Operand;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.process.plan.pattern.PropertyConstraint;
import io.tendrilgraph.process.plan.stage.Values;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a bound element's values. For an unbound element, it offers a bound value for a join. */
record PropertyPlanner(PropertyConstraint constraint) implements ConstraintPlanner {
  private static final Cost READ = Cost.connected(1);
  private static final Cost TEST = Cost.connected(0.4);

  @Override
  public @Nullable Cost cost(JoinPlanner planner) {
    if (!planner.isBound(constraint.owner())) {
      return null;
    }
    return planner.isBound(constraint.value()) ? TEST : READ;
  }

  @Override
  public void apply(JoinPlanner planner, PlanBuilder plan) {

    plan.moveToElement(constraint.owner(), null);
    plan.add(new Values(List.of(constraint.key())));
    plan.arrive(constraint.value(), null);
    // An element can have one value twice.
    plan.noteDuplicates();
  }

  @Override
  public boolean startsFrom(PatternVariable variable) {
    return variable == constraint.owner();
  }

  @Override
  public void addPredicates(PatternVariable element, JoinPlanner planner, List<ScanPredicate> out) {
    if (element != constraint.owner()) {
      return;
    }
    out.add(ScanPredicate.joining(constraint.key(), Operand.of(constraint.value())));
    for (ConstraintPlanner pending : planner.pending()) {
      if (pending.constraint() instanceof ConditionConstraint condition
          && condition.condition() instanceof ValueMatches matches
          && matches.expr() instanceof SlotRef read
          && read.slot() == constraint.value().slot()
          && !condition.isFallible()) {
        out.add(ScanPredicate.testing(new HasProperty(constraint.key(), matches.test()), null));
      }
    }
  }

  @Override
  public @Nullable String sortKey(
      PatternVariable element, ElementKind kind, String label, Slot sorted, Statistics statistics) {
    boolean sortsValues = element == constraint.owner() && sorted == constraint.value().slot();
    return sortsValues && statistics.hasRangeIndex(kind, label, constraint.key())
        ? constraint.key()
        : null;
  }
}
