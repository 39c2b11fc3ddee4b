package io.tendrilgraph.process.optimizer.filter;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.expr.Exists;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.pattern.Clause;
import io.tendrilgraph.process.plan.pattern.LabelMatch;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Subqueries;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a pattern requires of the element that one label is bound to, whatever the others are. */
final class ImpliedByPattern {
  private ImpliedByPattern() {}

  /** A total condition, made of a tree of the pattern's clauses that is rooted at the label. */
  static Condition of(LabelMatch match, String label, ElementKind kind) {
    return of(match, label, kind, new HashSet<>(Set.of(label)));
  }

  private static Condition of(
      LabelMatch match, String label, ElementKind kind, Set<String> reached) {
    List<Condition> tests = new ArrayList<>();
    for (Clause clause : match.clauses()) {
      if (label.equals(clause.start())
          && Totality.isTotalOnElement(new Exists(clause.body()), kind)) {
        List<Stage> stages = new ArrayList<>(clause.body().stages());
        ElementKind endKind = kindAfter(stages, kind);
        if (clause.end() != null && endKind != null && reached.add(clause.end())) {
          stages.add(new Filter(of(match, clause.end(), endKind, reached)));
        }
        tests.add(Subqueries.exists(new Plan(stages)));
      }
    }
    return Junction.allOf(tests);
  }

  private static @Nullable ElementKind kindAfter(List<Stage> stages, ElementKind start) {
    ElementKind kind = start;
    for (Stage stage : stages) {
      kind = stage.moves() ? Link.kindAfter(Link.moveOf(stage), kind) : kind;
    }
    return kind;
  }
}
