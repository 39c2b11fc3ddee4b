package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.RowEstimator;
import io.tendrilgraph.process.optimizer.cost.Selectivity;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.BinaryTest;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.pattern.Clause;
import io.tendrilgraph.process.plan.pattern.Conjunction;
import io.tendrilgraph.process.plan.pattern.LabelMatch;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.plan.pattern.MatchRules;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.process.plan.stage.EdgeSelector;
import io.tendrilgraph.process.plan.stage.Filter;
import io.tendrilgraph.process.plan.stage.Hop;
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
 * order.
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

  private final ClauseJoins.Join join;
  private final Clause clause;
  private final ClauseJoins joins;
  private final Map<String, PatternVariable> byLabel;
  private final List<PatternVariable> needs = new ArrayList<>();
  private final List<PatternVariable> variables = new ArrayList<>();
  private double rows = -1;

  private ClausePlanner(
      ClauseJoins.Join join, ClauseJoins joins, Map<String, PatternVariable> byLabel) {
    this.join = join;
    this.joins = joins;
    this.byLabel = byLabel;
    clause = join.clause();
    clause.needs().forEach(label -> needs.add(variable(label)));
    variables.addAll(needs);
    clause.binds().forEach(label -> variables.add(variable(label)));
  }

  /** A row-wise plan for the match, by the statistics as they are now. */
  public static Plan plan(LabelMatch match, Statistics statistics) {
    ClauseJoins joins = new ClauseJoins(match);
    Map<String, PatternVariable> byLabel = new HashMap<>();
    List<ClausePlanner> clauses = new ArrayList<>();
    joins.pending().forEach(join -> clauses.add(new ClausePlanner(join, joins, byLabel)));
    List<PatternVariable> unbound = new ArrayList<>(byLabel.values());
    match.bound().forEach(label -> unbound.remove(byLabel.get(label)));
    return MatchPlanner.plan(new Match(new Conjunction(clauses, unbound), EVERY_WAY), statistics);
  }

  private PatternVariable variable(String label) {
    int number = byLabel.size();
    return byLabel.computeIfAbsent(
        label, name -> new PatternVariable(number, new Slot(name, number), /* named= */ true));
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
    if (joins.closes(join)) {
      return EdgePlanner.BETWEEN_BOUND;
    }
    if (rows < 0) {
      rows = estimate(planner);
    }
    double most = join.isTest() ? Selectivity.UNKNOWN : joins.isBound(clause.end()) ? 1 : rows;
    double discount = joins.isAt(clause.start()) ? IN_PLACE_DISCOUNT : 1;
    return Cost.of(clause.has(Trait.MAY_NOT_END), discount * Math.min(rows, most));
  }

  private double estimate(JoinPlanner planner) {
    RowEstimator estimator = new RowEstimator(planner.statistics());
    Hop edge = join.edge();
    if (edge == null) {
      double all = estimator.rowsOut(clause.body(), 1);
      return join.isTest() ? all : Math.max(EdgePlanner.MIN_HOP_ROWS, all);
    }
    double degree = 0;
    for (EdgeSelector way : EdgeSelector.of(edge.direction(), edge.labels())) {
      degree +=
          planner.degree(way.label(), variable(Objects.requireNonNull(clause.start())))
              * (way.direction() == Direction.BOTH ? 2 : 1);
    }
    return Math.max(EdgePlanner.MIN_HOP_ROWS, estimator.rowsOut(new Plan(join.filters()), degree));
  }

  @Override
  public @Nullable String labelOf(PatternVariable variable) {
    String tested = join.isTest() ? clause.start() : join.edge() == null ? null : clause.end();
    if (tested != null && variable(tested) == variable) {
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
    joins.apply(join, plan::add);
    for (ConstraintPlanner other : List.copyOf(planner.pending())) {
      if (!joins.isPending(((ClausePlanner) other).join)) {
        planner.markApplied(other);
      }
    }
  }

  @Override
  public String toString() {
    return clause.toString();
  }
}
