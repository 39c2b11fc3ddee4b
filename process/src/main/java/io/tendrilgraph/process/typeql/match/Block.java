package io.tendrilgraph.process.typeql.match;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;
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

  /** Tells a call that is the only mention of the variables that its function returns. */
  public void noteReturned(List<Variable> returned) {
    List<Constraint> mentioning =
        constraints.stream()
            .filter(each -> !Collections.disjoint(each.variables, returned))
            .toList();
    if (mentioning.size() == 1) {
      mentioning.get(0).noteReturned(returned);
    }
  }

  /** A variable that no order of the constraints would bind in time; null if there is an order. */
  @Nullable Variable lacking(BitSet before) {
    BitSet bound = (BitSet) before.clone();
    List<Constraint> left = constraints;
    while (true) {
      if (Thread.interrupted()) {
        throw new TraversalInterruptedException();
      }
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
