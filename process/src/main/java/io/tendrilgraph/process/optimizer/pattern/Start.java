package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Binds a variable by a scan, an index or a join on a value. It is no part of the pattern: the
 * planner makes one for each variable that it might start from.
 */
final class Start implements CustomConstraint {
  private final List<PatternVariable> variables;
  private final @Nullable TypePlanner type;
  private final List<AccessPath> paths = new ArrayList<>(1);

  /** Unbound variables whose values would allow a join. */
  private final List<PatternVariable> awaited = new ArrayList<>();

  private final Cost cost;

  Start(PatternVariable variable, JoinPlanner planner) {
    variables = List.of(variable);
    type = planner.typeOf(variable);
    Set<VariableKind> kinds = possibleKinds(variable, planner);
    AccessPath values =
        type != null && kinds.contains(VariableKind.VALUE) ? type.valueAccess(planner) : null;
    if (values != null) {
      paths.add(values);
    } else {
      addElementPaths(variable, kinds, planner);
    }
    double rows = 0;
    for (AccessPath path : paths) {
      rows += path.cost();
      for (ScanPredicate predicate : path.predicates()) {
        if (predicate.equalTo() != null) {
          awaited.addAll(predicate.equalTo().reads());
        }
      }
    }
    awaited.removeIf(planner::isBound);
    cost = new Cost(Cost.Tier.SCAN, rows);
  }

  private Set<VariableKind> possibleKinds(PatternVariable variable, JoinPlanner planner) {
    Set<VariableKind> kinds = EnumSet.allOf(VariableKind.class);
    for (ConstraintPlanner pending : planner.pending()) {
      if (pending.constraint().variables().contains(variable)) {
        pending.restrict(variable, kinds, planner.statistics());
      }
    }
    if (type != null) {
      type.restrict(variable, kinds, planner.statistics());
    }
    return kinds;
  }

  private void addElementPaths(
      PatternVariable variable, Set<VariableKind> kinds, JoinPlanner planner) {
    Statistics statistics = planner.statistics();
    List<ScanPredicate> predicates = planner.predicatesOn(variable);
    String label = type == null ? planner.labelOf(variable) : type.label();
    for (ElementKind kind : ElementKind.values()) {
      if (kinds.contains(VariableKind.of(kind))
          && statistics.count(kind, label) > 0
          && (type == null || type.admits(kind, statistics))) {
        paths.add(new ElementAccess(kind, label, predicates, planner));
      }
    }
  }

  /** Whether a join has become possible since it was costed. */
  boolean isOutOfDate(JoinPlanner planner) {
    for (PatternVariable variable : awaited) {
      if (planner.isBound(variable)) {
        return true;
      }
    }
    return false;
  }

  /** Null unless it reads the elements of just one kind. */
  @Nullable ElementAccess onlyAccess() {
    return paths.size() == 1 && paths.get(0) instanceof ElementAccess access ? access : null;
  }

  @Override
  public List<PatternVariable> variables() {
    return variables;
  }

  @Override
  public Cost cost(JoinPlanner planner) {
    return cost;
  }

  @Override
  public void apply(JoinPlanner planner, PlanBuilder plan) {
    plan.unionOf(paths);
    ElementAccess only = onlyAccess();
    plan.arrive(variables.get(0), only == null ? null : only.kind());
    for (AccessPath path : paths) {
      for (ScanPredicate predicate : path.predicates()) {
        planner.markApplied(predicate.source());
      }
    }
    planner.markApplied(type);
  }
}
