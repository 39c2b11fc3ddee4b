package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.RowEstimator;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.BinaryTest;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.pattern.ArriveAt;
import io.tendrilgraph.process.plan.pattern.Clause;
import io.tendrilgraph.process.plan.pattern.CloseEdge;
import io.tendrilgraph.process.plan.pattern.Conjunction;
import io.tendrilgraph.process.plan.pattern.LabelMatch;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.plan.pattern.MatchRules;
import io.tendrilgraph.process.plan.pattern.PathLabel;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.process.plan.stage.EdgeSelector;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.plan.stage.MergeRows;
import io.tendrilgraph.process.plan.stage.Project;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.Compare;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/**
 * Makes a constraint of each {@link Clause} of Gremlin's {@code match}, for {@link JoinPlanner} to
 * order. A hop to a new label also tests the edges that join that label to bound ones, before any
 * row is bound to it.
 */
public final class ClausePlanner implements CustomConstraint {
  /**
   * Going on from where the rows are saves a move, and lets a cycle close on a list that recurs.
   */
  private static final double IN_PLACE_DISCOUNT = 0.95;

  /**
   * Every label is part of the answer, and a row is given for each way in which the pattern holds.
   */
  private static final MatchRules EVERY_WAY =
      new MatchRules() {
        @Override
        public Condition equal(Expr found, Expr bound) {
          return new BinaryTest(found, Compare.eq, bound);
        }

        @Override
        public @Nullable Expr answerKey(List<PatternVariable> named) {
          return null;
        }
      };

  /** What the planners of one match share. */
  private static final class Shared {
    private final Map<String, PatternVariable> variables = new HashMap<>();

    /** The label that the rows are on after the stages so far, if any. */
    private @Nullable String at;

    PatternVariable variable(String label) {
      int number = variables.size();
      return variables.computeIfAbsent(
          label, name -> new PatternVariable(number, new Slot(name, number), /* named= */ true));
    }
  }

  private final Clause clause;
  private final Shared shared;
  private final List<PatternVariable> needs = new ArrayList<>();
  private final List<PatternVariable> variables = new ArrayList<>();

  /** Null unless the clause is one hop between labels, with no more than filters after it. */
  private final @Nullable Hop edge;

  private final List<Stage> filters;
  private final boolean staysInPlace;
  private double rows = -1;

  private ClausePlanner(Clause clause, Shared shared) {
    this.clause = clause;
    this.shared = shared;
    clause.needs().forEach(label -> needs.add(shared.variable(label)));
    variables.addAll(needs);
    clause.binds().forEach(label -> variables.add(shared.variable(label)));
    List<Stage> stages = new ArrayList<>(clause.body().stages());
    stages.removeIf(MergeRows.class::isInstance);
    filters = stages.isEmpty() ? stages : stages.subList(1, stages.size());
    staysInPlace = stages.stream().allMatch(Stage::staysInPlace);
    edge =
        (clause.start() != null
                && clause.end() != null
                && !stages.isEmpty()
                && stages.get(0) instanceof Hop hop
                && hop.target() == ElementKind.VERTEX
                && filters.stream().allMatch(Filter.class::isInstance))
            ? hop
            : null;
  }

  /** A row-wise plan for the match, by the statistics as they are now. */
  public static Plan plan(LabelMatch match, Statistics statistics) {
    Shared shared = new Shared();
    List<ClausePlanner> clauses = new ArrayList<>();
    match.clauses().forEach(clause -> clauses.add(new ClausePlanner(clause, shared)));
    List<PatternVariable> unbound = new ArrayList<>();
    shared.variables.forEach(
        (label, variable) -> {
          if (!match.bound().contains(label)) {
            unbound.add(variable);
          }
        });
    return MatchPlanner.plan(new Match(new Conjunction(clauses, unbound), EVERY_WAY), statistics);
  }

  @Override
  public List<PatternVariable> variables() {
    return variables;
  }

  @Override
  public @Nullable PatternVariable missingInput(BitSet bound) {
    return PatternVariable.firstUnbound(needs, bound);
  }

  @Override
  public Cost cost(JoinPlanner planner) {
    boolean endIsBound = isBound(clause.end(), planner);
    if (edge != null && endIsBound) {
      return EdgePlanner.BETWEEN_BOUND;
    }
    if (rows < 0) {
      rows = estimate(planner);
    }
    double kept = staysInPlace ? Math.min(rows, 0.5) : endIsBound ? Math.min(rows, 1) : rows;
    boolean inPlace = clause.start() != null && clause.start().equals(shared.at);
    return Cost.of(clause.has(Trait.MAY_NOT_END), inPlace ? IN_PLACE_DISCOUNT * kept : kept);
  }

  private double estimate(JoinPlanner planner) {
    RowEstimator estimator = new RowEstimator(planner.statistics());
    if (edge == null) {
      double all = estimator.rowsOut(clause.body(), 1);
      return staysInPlace ? all : Math.max(EdgePlanner.MIN_HOP_ROWS, all);
    }
    double degree = 0;
    for (EdgeSelector way : EdgeSelector.of(edge.direction(), edge.labels())) {
      degree +=
          planner.degree(way.label(), shared.variable(Objects.requireNonNull(clause.start())))
              * (way.direction() == Direction.BOTH ? 2 : 1);
    }
    return Math.max(EdgePlanner.MIN_HOP_ROWS, estimator.rowsOut(new Plan(filters), degree));
  }

  @Override
  public @Nullable String labelOf(PatternVariable variable) {
    String tested = staysInPlace ? clause.start() : edge == null ? null : clause.end();
    if (tested != null && shared.variable(tested) == variable) {
      for (Stage stage : clause.body().stages()) {
        if (stage instanceof Filter filter) {
          return Junction.conjuncts(filter.condition()).stream()
              .map(Condition::requiredLabel)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
        }
      }
    }
    return null;
  }

  @Override
  public void apply(JoinPlanner planner, PlanBuilder plan) {
    String start = clause.start();
    String end = clause.end();
    if (edge != null && start != null && end != null && isBound(end, planner)) {
      if (!start.equals(shared.at) || !filters.isEmpty()) {
        moveTo(end, plan);
      }
      closeEdge(plan);
      return;
    }
    if (start != null) {
      moveTo(start, plan);
    }
    clause.body().stages().forEach(plan::add);
    if (end != null) {
      shared.at = end;
      if (edge != null) {
        closeEdgesOf(end, planner, plan);
      }
      plan.add(new ArriveAt(end));
    } else if (!staysInPlace) {
      shared.at = null;
    }
  }

  /** Applies the pending hops between bound labels and the one that the rows have just come to. */
  private void closeEdgesOf(String label, JoinPlanner planner, PlanBuilder plan) {
    for (ConstraintPlanner pending : List.copyOf(planner.pending())) {
      ClausePlanner other = (ClausePlanner) pending;
      boolean arrives = label.equals(other.clause.end()) && isBound(other.clause.start(), planner);
      boolean leaves = label.equals(other.clause.start()) && isBound(other.clause.end(), planner);
      if (other.edge != null && other.filters.isEmpty() && (arrives || leaves)) {
        other.closeEdge(plan);
        planner.markApplied(other);
      }
    }
  }

  /** The rows must be on one end of the hop, and on its far end if there are filters. */
  private void closeEdge(PlanBuilder plan) {
    String start = Objects.requireNonNull(clause.start());
    String end = Objects.requireNonNull(clause.end());
    boolean onEnd = end.equals(shared.at);
    plan.add(new CloseEdge(Objects.requireNonNull(edge), onEnd ? start : end, onEnd));
    filters.forEach(plan::add);
  }

  private void moveTo(String label, PlanBuilder plan) {
    if (!label.equals(shared.at)) {
      plan.add(new Project(new PathLabel(label)));
      shared.at = label;
    }
  }

  private boolean isBound(@Nullable String label, JoinPlanner planner) {
    return label != null && planner.isBound(shared.variable(label));
  }

  @Override
  public String toString() {
    return clause.toString();
  }
}
