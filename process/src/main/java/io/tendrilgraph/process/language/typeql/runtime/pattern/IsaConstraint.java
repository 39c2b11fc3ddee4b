package io.tendrilgraph.process.language.typeql.runtime.pattern;

import io.tendrilgraph.process.language.typeql.runtime.expr.IsOfType;
import io.tendrilgraph.process.language.typeql.syntax.Statement.Isa;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.optimizer.pattern.AccessPath;
import io.tendrilgraph.process.optimizer.pattern.CustomConstraint;
import io.tendrilgraph.process.optimizer.pattern.JoinPlanner;
import io.tendrilgraph.process.optimizer.pattern.PlanBuilder;
import io.tendrilgraph.process.optimizer.pattern.TypePlanner;
import io.tendrilgraph.process.plan.expr.IndexConditions;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code $x isa T}. With no schema, the data decides what a type is: a vertex label if some vertex
 * has it, else an edge label, else the key of some attributes.
 */
public final class IsaConstraint implements CustomConstraint, TypePlanner {
  private final PatternVariable subject;
  private final String type;
  private final Isa.Form form;
  private final boolean given;

  /** A subject that is {@code given} its value from outside is only tested for its label or key. */
  public IsaConstraint(PatternVariable subject, String type, Isa.Form form, boolean given) {
    this.subject = subject;
    this.type = type;
    this.form = form;
    this.given = given;
  }

  @Override
  public List<PatternVariable> variables() {
    return List.of(subject);
  }

  @Override
  public PatternVariable subject() {
    return subject;
  }

  @Override
  public String label() {
    return type;
  }

  boolean isOfAttributes() {
    return form == Isa.Form.WITH_VALUE;
  }

  @Override
  public boolean admits(ElementKind kind, Statistics statistics) {
    return !isOfAttributes()
        && (kind == ElementKind.VERTEX
            || (statistics.count(ElementKind.EDGE, type) > 0
                && (given
                    || form == Isa.Form.WITH_PLAYERS
                    || !statistics.hasAny(ElementKind.VERTEX, type))));
  }

  private boolean admitsAttributes(Statistics statistics) {
    return isOfAttributes()
        || !(statistics.hasAny(ElementKind.VERTEX, type)
            || statistics.hasAny(ElementKind.EDGE, type));
  }

  @Override
  public @Nullable AccessPath valueAccess(JoinPlanner planner) {
    return admitsAttributes(planner.statistics())
        ? new AttributeAccess(subject, type, planner)
        : null;
  }

  @Override
  public void apply(JoinPlanner planner, PlanBuilder plan) {
    if (!isOfAttributes() && plan.isKnownAs(subject, ElementKind.VERTEX)) {
      plan.narrow(subject, IndexConditions.label(type));
      return;
    }
    Statistics statistics = planner.statistics();
    boolean edges = admits(ElementKind.EDGE, statistics);
    boolean attributes =
        !plan.isKnownAs(subject, ElementKind.EDGE) && (given || admitsAttributes(statistics));
    plan.filter(new IsOfType(plan.read(subject), type, !isOfAttributes(), edges, attributes));
  }

  @Override
  public String toString() {
    return subject + " isa " + type;
  }
}
