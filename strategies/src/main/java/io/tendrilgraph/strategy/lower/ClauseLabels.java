package io.tendrilgraph.strategy.lower;

import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.expr.LabelRef;
import io.tendrilgraph.process.plan.pattern.Clause;
import io.tendrilgraph.process.plan.stage.BindLabels;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The labels that the body of one of a match's clauses reads and binds. */
final class ClauseLabels {
  private final Clause clause;
  private final List<String> read = new ArrayList<>();

  /** Those of an {@code as()} in mid-pattern, which are bound anew and not compared. */
  private final List<String> named = new ArrayList<>();

  /** Those of the matches inside it. */
  private final List<String> matched = new ArrayList<>();

  private ClauseLabels(Clause clause) {
    this.clause = clause;
    collect(clause.body());
  }

  /** Whether each clause gives the same wherever it goes after the labels that it needs. */
  static boolean allowAnyOrder(List<Clause> clauses, Set<String> bound) {
    List<ClauseLabels> all = new ArrayList<>(clauses.size());
    clauses.forEach(clause -> all.add(new ClauseLabels(clause)));
    for (ClauseLabels one : all) {
      for (String label : one.named) {
        if (bound.contains(label)
            || one.clause.binds().contains(label)
            || all.stream().anyMatch(other -> other != one && other.compares(label))) {
          return false;
        }
      }
      for (String label : one.read) {
        boolean isSure =
            bound.contains(label)
                || one.clause.needs().contains(label)
                || one.matched.contains(label);
        if (!isSure && all.stream().anyMatch(other -> other != one && other.binds(label))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean compares(String label) {
    return clause.needs().contains(label)
        || clause.binds().contains(label)
        || matched.contains(label);
  }

  private boolean binds(String label) {
    return clause.binds().contains(label) || matched.contains(label) || named.contains(label);
  }

  private void collect(PlanNode node) {
    if (node instanceof LabelRef ref) {
      read.add(ref.label());
    } else if (node instanceof BindLabels bind) {
      named.addAll(bind.labels());
    } else if (node instanceof Clause inner) {
      matched.addAll(inner.binds());
    }
    for (PlanNode child : node.children()) {
      collect(child);
    }
  }
}
