package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.pattern.Constraint;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Costs one constraint, and adds its stages to a plan. */
public interface ConstraintPlanner {
  Constraint constraint();

  /**
   * The cost of applying the constraint next; null if a scan must bind one of its variables first.
   * Asked only when it has no missing input.
   */
  @Nullable Cost cost(JoinPlanner planner);

  /** Adds stages that test the constraint and bind its unbound variables. */
  void apply(JoinPlanner planner, PlanBuilder plan);

  /** Another constraint that applying this one now would also enforce. */
  default @Nullable ConstraintPlanner absorbs(JoinPlanner planner) {
    return null;
  }

  /** Whether a scan for one of its variables would let it be applied. */
  default boolean startsFrom(PatternVariable variable) {
    return false;
  }

  /** An element that it compares with a constant, which is the first start to be costed. */
  default @Nullable PatternVariable likelyStart() {
    return null;
  }

  /** Removes the kinds that one of its variables cannot be. */
  default void restrict(PatternVariable variable, Set<VariableKind> kinds, Statistics statistics) {}

  /** The label that it requires of a variable, if any. */
  default @Nullable String labelOf(PatternVariable variable) {
    return null;
  }

  /** Adds what it says of an element that could narrow a scan for that element. */
  default void addPredicates(
      PatternVariable element, JoinPlanner planner, List<ScanPredicate> out) {}

  /**
   * The key of an element whose range index orders the rows as a sort by {@code sorted} does, or
   * null. The constraint must bind {@code sorted} to the element's values under that key, and the
   * sort must not need to see the rows that the index leaves out.
   */
  default @Nullable String sortKey(
      PatternVariable element, ElementKind kind, String label, Slot sorted, Statistics statistics) {
    return null;
  }
}
