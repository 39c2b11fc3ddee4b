package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.error.Interruption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Constraints that must all hold. */
public final class Block {
  final List<Constraint> constraints;
  final List<Variable> declared;

  /** The variables that it mentions and that belong to an outer block or an earlier stage. */
  final List<Variable> outer = new ArrayList<>();

  public Block(List<Constraint> constraints, List<Variable> declared) {
    this.constraints = constraints;
    this.declared = declared;
    BitSet seen = Variable.setOf(declared);
    for (Constraint constraint : constraints) {
      for (Variable variable : constraint.variables) {
        if (!variable.isIn(seen)) {
          seen.set(variable.number());
          outer.add(variable);
        }
      }
    }
  }

  /** Its own variables that have a name. */
  public List<Variable> named() {
    List<Variable> named = new ArrayList<>(declared);
    named.removeIf(variable -> !variable.isNamed());
    return named;
  }

  /** Finds the tail calls, given that this is a function's last pattern and what that returns. */
  void noteReturned(List<Variable> returned) {
    List<Constraint> mentioning = mentioning(returned);
    if (mentioning.size() == 1) {
      mentioning.get(0).noteReturned(returned);
    }
  }

  /**
   * As {@link #noteReturned}, for the block that is the whole pattern. Tests of the returned
   * variables alone hold of all that the function gives, so they need not follow a call of itself.
   */
  public void noteAlwaysReturned(List<Variable> returned) {
    List<Constraint> others = mentioning(returned);
    List<Constraint> tests = others.stream().filter(each -> each.onlyTests(returned)).toList();
    others.removeAll(tests);
    if (!tests.isEmpty()
        && others.size() == 1
        && others.get(0) instanceof Alternatives or
        && or.takesOver(tests, returned)) {
      constraints.removeAll(tests);
    }
    noteReturned(returned);
  }

  /** Whether these variables are simply the results of a call of the function that this is in. */
  boolean handsOn(List<Variable> returned) {
    List<Constraint> mentioning = mentioning(returned);
    return mentioning.size() == 1 && mentioning.get(0).handsOn(returned);
  }

  private List<Constraint> mentioning(List<Variable> variables) {
    List<Constraint> mentioning = new ArrayList<>(constraints);
    mentioning.removeIf(each -> Collections.disjoint(each.variables, variables));
    return mentioning;
  }

  /** A variable that no order of the constraints would bind in time; null if there is an order. */
  @Nullable Variable lacking(BitSet before) {
    BitSet bound = (BitSet) before.clone();
    List<Constraint> left = constraints;
    while (true) {
      Interruption.poll();
      List<Constraint> stuck = new ArrayList<>();
      Variable lacked = null;
      for (Constraint constraint : left) {
        Variable needed = constraint.lacking(bound);
        if (needed == null) {
          constraint.variables.forEach(variable -> bound.set(variable.number()));
        } else {
          stuck.add(constraint);
          lacked = lacked == null ? needed : lacked;
        }
      }
      if (stuck.isEmpty() || stuck.size() == left.size()) {
        return lacked;
      }
      left = stuck;
    }
  }

  boolean isFallible() {
    for (Constraint constraint : constraints) {
      if (constraint.isFallible()) {
        return true;
      }
    }
    return false;
  }

  boolean recurses() {
    for (Constraint constraint : constraints) {
      if (constraint.recurses()) {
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
