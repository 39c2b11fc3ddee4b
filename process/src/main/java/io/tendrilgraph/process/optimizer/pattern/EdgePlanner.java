package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.expr.Adjacent;
import io.tendrilgraph.process.plan.expr.IndexConditions;
import io.tendrilgraph.process.plan.pattern.EdgeConstraint;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/** Follows an edge from whichever end is bound, or tests for one when both are. */
public record EdgePlanner(EdgeConstraint constraint) implements ConstraintPlanner {
  /** The cost of looking for an edge between bound vertices. */
  public static final Cost BETWEEN_BOUND = Cost.connected(0.6);

  /** However rare its label, a hop is taken to cost more than that. */
  public static final double MIN_HOP_ROWS = 0.8;

  @Override
  public @Nullable Cost cost(JoinPlanner planner) {
    boolean fromBound = planner.isBound(constraint.from());
    boolean toBound = planner.isBound(constraint.to());
    if (fromBound && toBound) {
      return BETWEEN_BOUND;
    } else if (planner.isBound(constraint.edge())) {
      return Cost.connected(1);
    } else if (!fromBound && !toBound) {
      return null;
    }
    double degree =
        planner.degree(constraint.label(), fromBound ? constraint.from() : constraint.to());
    return Cost.connected(Math.max(MIN_HOP_ROWS, degree));
  }

  @Override
  public void apply(JoinPlanner planner, PlanBuilder plan) {
    String label = constraint.label();
    if (label != null && plan.isBound(constraint.edge())) {
      plan.narrow(constraint.edge(), IndexConditions.label(label));
    }
    follow(constraint.from(), constraint.edge(), label, constraint.to(), planner, plan);
  }

  /**
   * Adds the stages that bind or test an edge and its ends. One of the three must be bound, and a
   * null end is left alone. The label is not tested of an edge that is bound already.
   */
  public static void follow(
      @Nullable PatternVariable from,
      PatternVariable edge,
      @Nullable String label,
      @Nullable PatternVariable to,
      JoinPlanner planner,
      PlanBuilder plan) {
    if (plan.isBound(edge)) {
      reachEnd(edge, Direction.OUT, from, plan);
      reachEnd(edge, Direction.IN, to, plan);
      return;
    }
    boolean forwards = from != null && plan.isBound(from);
    PatternVariable near = Objects.requireNonNull(forwards ? from : to);
    PatternVariable far = forwards ? to : from;
    Direction direction = forwards ? Direction.OUT : Direction.IN;
    List<String> labels = label == null ? List.of() : List.of(label);
    if (far != null && far != edge) {
      boolean anyEdgeWillDo = !planner.isNeeded(edge);
      if (anyEdgeWillDo && plan.isBound(far)) {
        plan.filter(new Adjacent(plan.read(near), label, plan.read(far)));
        return;
      }
      if (anyEdgeWillDo || planner.trySkip(edge)) {
        plan.moveToElement(near, ElementKind.VERTEX);
        plan.add(new Hop(direction, labels, ElementKind.VERTEX, /* distinct= */ anyEdgeWillDo));
        plan.arrive(far, ElementKind.VERTEX);
        return;
      }
    }
    plan.moveToElement(near, ElementKind.VERTEX);
    plan.add(new Hop(direction, labels, ElementKind.EDGE, /* distinct= */ false));
    plan.arrive(edge, ElementKind.EDGE);
    planner.testEarly(edge, plan);
    reachEnd(edge, direction.opposite(), far, plan);
  }

  private static void reachEnd(
      PatternVariable edge, Direction end, @Nullable PatternVariable vertex, PlanBuilder plan) {
    if (vertex != null) {
      plan.moveToElement(edge, ElementKind.EDGE);
      plan.add(new EdgeEnds(end));
      plan.arrive(vertex, ElementKind.VERTEX);
    }
  }

  @Override
  public boolean startsFrom(PatternVariable variable) {
    return true;
  }

  @Override
  public void restrict(PatternVariable variable, Set<VariableKind> kinds, Statistics statistics) {
    kinds.remove(VariableKind.VALUE);
    kinds.remove(variable == constraint.edge() ? VariableKind.VERTEX : VariableKind.EDGE);
  }

  @Override
  public @Nullable String labelOf(PatternVariable variable) {
    return variable == constraint.edge() ? constraint.label() : null;
  }
}
