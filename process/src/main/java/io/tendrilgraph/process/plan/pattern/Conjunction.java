package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.process.error.Interruption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Constraints that must all hold, and the variables that belong to them alone. */
public final class Conjunction {
  private final List<Constraint> constraints;
  private final List<PatternVariable> declared;
  private final List<PatternVariable> outer = new ArrayList<>();
  private final boolean fallible;

  /** Any variable that is mentioned and not {@code declared} comes from outside. */
  public Conjunction(
      List<? extends Constraint> constraints, List<? extends PatternVariable> declared) {
    this.constraints = List.copyOf(constraints);
    this.declared = List.copyOf(declared);
    BitSet seen = PatternVariable.setOf(declared);
    boolean anyFallible = false;
    for (Constraint constraint : constraints) {
      anyFallible |= constraint.isFallible();
      for (PatternVariable variable : constraint.variables()) {
        if (!variable.isIn(seen)) {
          seen.set(variable.number());
          outer.add(variable);
        }
      }
    }
    fallible = anyFallible;
  }

  public List<Constraint> constraints() {
    return constraints;
  }

  /** The same variables under other constraints. */
  public Conjunction with(List<? extends Constraint> newConstraints) {
    return new Conjunction(newConstraints, declared);
  }

  /** The variables that it mentions and that belong to an outer pattern or an earlier stage. */
  public List<PatternVariable> outer() {
    return outer;
  }

  /** A new list of its own variables that have a name. */
  public List<PatternVariable> named() {
    List<PatternVariable> named = new ArrayList<>(declared);
    named.removeIf(variable -> !variable.isNamed());
    return named;
  }

  /** As {@link #missingInput(BitSet)}, when all the outer variables are bound. */
  public @Nullable PatternVariable missingInput() {
    return missingInput(PatternVariable.setOf(outer));
  }

  /** A variable that no order of the constraints would bind in time; null if there is an order. */
  public @Nullable PatternVariable missingInput(BitSet given) {
    BitSet bound = (BitSet) given.clone();
    List<Constraint> pending = constraints;
    while (true) {
      Interruption.poll();
      List<Constraint> blocked = new ArrayList<>();
      PatternVariable firstMissing = null;
      for (Constraint constraint : pending) {
        PatternVariable missing = constraint.missingInput(bound);
        if (missing == null) {
          constraint.variables().forEach(variable -> bound.set(variable.number()));
        } else {
          blocked.add(constraint);
          firstMissing = firstMissing == null ? missing : firstMissing;
        }
      }
      if (blocked.isEmpty() || blocked.size() == pending.size()) {
        return firstMissing;
      }
      pending = blocked;
    }
  }

  public boolean isFallible() {
    return fallible;
  }

  public boolean isRecursive() {
    for (Constraint constraint : constraints) {
      if (constraint.isRecursive()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return constraints.stream()
        .map(Constraint::toString)
        .collect(Collectors.joining("; ", "{", "}"));
  }
}
