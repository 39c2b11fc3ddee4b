package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One thing that must hold of a pattern's variables. Once it is applied they are all bound. */
public abstract class Constraint {
  final List<Variable> variables;

  Constraint(List<Variable> variables) {
    this.variables = variables;
  }

  /** A variable that another constraint must bind first; null if there is none. */
  abstract @Nullable Variable lacking(BitSet bound);

  /** Asked only if nothing is lacking. Null if a {@link Start} must bind a variable first. */
  abstract @Nullable Cost price(Planner planner);

  abstract void apply(Planner planner, Progress progress);

  /** Another constraint that applying this one now would see to. */
  @Nullable Constraint absorbs(Planner planner) {
    return null;
  }

  /** Whether a scan for one of its variables would let it go ahead. */
  boolean startsFrom(Variable variable) {
    return false;
  }

  /** Removes what one of its variables cannot be. */
  void restrict(Variable variable, Set<Nature> natures, Statistics statistics) {}

  /** The variables that it gives a value by {@code let}. */
  List<Variable> assigned() {
    return List.of();
  }

  boolean isFallible() {
    return false;
  }

  /** Whether it has a call that leads back to the function that it is in. */
  boolean recurses() {
    return false;
  }

  /** Told that its function returns these variables, which no other constraint mentions. */
  void noteReturned(List<Variable> returned) {}

  /** Whether it is a call of the function that it is in, with these variables for its results. */
  boolean handsOn(List<Variable> returned) {
    return false;
  }

  /** Whether it is a plain condition of these variables, and of no others. */
  boolean onlyTests(List<Variable> subjects) {
    return !isFallible() && assigned().isEmpty() && subjects.containsAll(variables);
  }

  static List<Variable> join(List<Variable> first, List<Variable> second) {
    List<Variable> all = new ArrayList<>(first.size() + second.size());
    all.addAll(first);
    all.addAll(second);
    return all;
  }
}
