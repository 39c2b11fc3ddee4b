package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One of a {@link LabelMatch}'s patterns: a plan that leads from one label to another.
 *
 * @param start null if the body reads only labels
 * @param body row-wise
 * @param end is bound to each of the body's rows, or must equal it if it is bound; null for neither
 * @param needs the labels that must be bound first
 * @param binds the labels that are sure to be bound afterwards
 */
public record Clause(
    @Nullable String start, Plan body, @Nullable String end, Set<String> needs, Set<String> binds)
    implements PlanNode {
  public Clause {
    needs = Set.copyOf(needs);
    binds = Set.copyOf(binds);
  }

  /** The labels that are bound after some clauses, or null if no order can apply them all. */
  public static @Nullable Set<String> solve(List<Clause> clauses, Set<String> given) {
    Set<String> bound = new HashSet<>(given);
    List<Clause> pending = new ArrayList<>(clauses);
    for (int before = -1; before != pending.size(); ) {
      before = pending.size();
      for (Iterator<Clause> each = pending.iterator(); each.hasNext(); ) {
        Clause clause = each.next();
        if (bound.containsAll(clause.needs)) {
          bound.addAll(clause.binds);
          each.remove();
        }
      }
    }
    return pending.isEmpty() ? bound : null;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return (start == null ? "" : "@" + start + ".") + body + (end == null ? "" : " = @" + end);
  }
}
