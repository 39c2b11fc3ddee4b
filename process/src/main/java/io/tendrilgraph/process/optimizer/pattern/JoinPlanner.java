package io.tendrilgraph.process.optimizer.pattern;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.pattern.Conjunction;
import io.tendrilgraph.process.plan.pattern.Constraint;
import io.tendrilgraph.process.plan.pattern.Match;
import io.tendrilgraph.process.plan.pattern.MatchRules;
import io.tendrilgraph.process.plan.pattern.PatternVariable;
import io.tendrilgraph.process.plan.stage.Subqueries;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Orders the constraints of one conjunction greedily, always taking the cheapest that can go next:
 * tests, then reads and hops from bound variables, and a scan or an index where those run out. A
 * {@link ConstraintPlanner} asks it what is bound and what is still needed.
 */
public final class JoinPlanner {
  private final Statistics statistics;
  private final MatchRules rules;
  private final Conjunction pattern;
  private final @Nullable JoinPlanner outer;

  /** The variables that the plan must bind. For the others it is enough that a value exists. */
  private final List<PatternVariable> wanted;

  private final List<ConstraintPlanner> constraints;
  private final List<ConstraintPlanner> pending;
  private final Map<PatternVariable, Start> starts = new HashMap<>();
  private final boolean maySkipEdges;

  private PlanBuilder builder;
  private boolean skippedEdges;
  private @Nullable Start firstStart;

  /** Of the outermost planner only. Without it, nested disjunctions would take exponential time. */
  private @Nullable Map<BranchKey, JoinOrder> branchPlans;

  private record BranchKey(Conjunction branch, BitSet bound) {}

  private record Choice(ConstraintPlanner next, Cost cost) {}

  /** A planner for the whole pattern of a match. */
  JoinPlanner(
      Match match, List<PatternVariable> wanted, Statistics statistics, boolean maySkipEdges) {
    this(
        match.pattern(),
        wanted,
        new PlanBuilder(match.rules(), PatternVariable.setOf(match.pattern().outer())),
        match.rules(),
        statistics,
        null,
        maySkipEdges);
  }

  private JoinPlanner(
      Conjunction pattern,
      List<PatternVariable> wanted,
      PlanBuilder builder,
      MatchRules rules,
      Statistics statistics,
      @Nullable JoinPlanner outer,
      boolean maySkipEdges) {
    this.pattern = pattern;
    this.wanted = wanted;
    this.builder = builder;
    this.rules = rules;
    this.statistics = statistics;
    this.outer = outer;
    this.maySkipEdges = maySkipEdges;
    constraints = new ArrayList<>(pattern.constraints().size());
    for (Constraint constraint : pattern.constraints()) {
      constraints.add(ConstraintPlanners.of(constraint));
    }
    pending = new ArrayList<>(constraints);
  }

  /** Plans a conjunction inside this one. */
  JoinOrder planNested(Conjunction inner, List<PatternVariable> innerWanted, PlanBuilder from) {
    return new JoinPlanner(
            inner, innerWanted, from, rules, statistics, this, /* maySkipEdges= */ false)
        .plan();
  }

  /**
   * Plans a branch of a disjunction, to bind all its outer variables that are not {@code bound}.
   */
  JoinOrder planBranch(Conjunction branch, BitSet bound) {
    JoinPlanner root = this;
    while (root.outer != null) {
      root = root.outer;
    }
    Map<BranchKey, JoinOrder> known = root.branchPlans == null ? new HashMap<>() : root.branchPlans;
    root.branchPlans = known;
    BranchKey key = new BranchKey(branch, bound);
    JoinOrder order = known.get(key);
    if (order == null) {
      order = planNested(branch, branch.outer(), new PlanBuilder(rules, bound));
      known.put(key, order);
    }
    return order;
  }

  JoinOrder plan() {
    PlanBuilder main = builder;
    boolean recursive = pattern.isRecursive();
    boolean scans = false;
    double rows = 1;
    double work = 0;
    for (int step = 0; !pending.isEmpty(); step++) {
      Interruption.poll();
      Choice choice = cheapest();
      // Once all that is wanted is bound, the rest only has to have an answer.
      if (builder == main
          && !recursive
          && areBound(wanted)
          && !areBound(choice.next.constraint().variables())) {
        builder = main.fork();
      }
      if (step == 0 && choice.next instanceof Start start) {
        firstStart = start;
      }
      apply(choice.next);
      scans |= choice.cost.tier() == Cost.Tier.SCAN;
      rows *= choice.cost.rows();
      work += rows;
    }
    if (builder != main) {
      main.filter(Subqueries.exists(builder.build()));
    }
    return new JoinOrder(main.build(), main.hasDuplicates(), scans, work);
  }

  private Choice cheapest() {
    BitSet uncomputed = uncomputed();
    Choice best = null;
    for (ConstraintPlanner next : pending) {
      Cost cost = next.constraint().missingInput(builder.bound()) == null ? next.cost(this) : null;
      best = cost == null ? best : cheaper(best, next, cost, uncomputed);
      if (best != null && best.cost.isMinimal()) {
        return best;
      }
    }
    // Costing a start can take an index probe, so those most likely to end the search go first.
    for (ConstraintPlanner next : pending) {
      PatternVariable likely = next.likelyStart();
      best = likely == null ? best : orStart(best, likely, uncomputed);
    }
    for (int i = 0; i < pending.size() && (best == null || !best.cost.isGoodEnough()); i++) {
      for (PatternVariable variable : pending.get(i).constraint().variables()) {
        best = pending.get(i).startsFrom(variable) ? orStart(best, variable, uncomputed) : best;
      }
    }
    if (best == null) {
      throw new IllegalArgumentException(
          "No order of the constraints binds " + pattern.missingInput() + " in " + pattern);
    }
    return best;
  }

  private @Nullable Choice orStart(
      @Nullable Choice best, PatternVariable variable, BitSet uncomputed) {
    if (isBound(variable) || (best != null && best.cost.isGoodEnough())) {
      return best;
    }
    Start start = starts.get(variable);
    if (start == null || start.isOutOfDate(this)) {
      start = new Start(variable, this);
      starts.put(variable, start);
    }
    return cheaper(best, start, start.cost(this), uncomputed);
  }

  /** The unbound variables that a pending constraint computes. */
  private BitSet uncomputed() {
    BitSet uncomputed = new BitSet();
    for (ConstraintPlanner next : pending) {
      List<PatternVariable> computed = next.constraint().computed();
      for (int i = 0; i < computed.size(); i++) {
        uncomputed.set(computed.get(i).number(), !isBound(computed.get(i)));
      }
    }
    return uncomputed;
  }

  private static Choice cheaper(
      @Nullable Choice best, ConstraintPlanner next, Cost own, BitSet uncomputed) {
    Cost cost = own;
    if (!uncomputed.isEmpty() && cost.tier() != Cost.Tier.LAST) {
      for (PatternVariable variable : next.constraint().variables()) {
        if (uncomputed.get(variable.number()) && !next.constraint().computed().contains(variable)) {
          cost = new Cost(Cost.Tier.PREMATURE, cost.rows());
        }
      }
    }
    return best == null || cost.isLessThan(best.cost) ? new Choice(next, cost) : best;
  }

  private void apply(ConstraintPlanner next) {
    markApplied(next);
    markApplied(next.absorbs(this));
    List<PatternVariable> fresh = new ArrayList<>(next.constraint().variables());
    fresh.removeIf(this::isBound);
    boolean onlyTests = !fresh.isEmpty() && !next.constraint().isRecursive();
    for (PatternVariable variable : fresh) {
      onlyTests &= !isNeeded(variable);
    }
    if (onlyTests) {
      PlanBuilder semiJoin = builder.fork();
      next.apply(this, semiJoin);
      builder.filter(Subqueries.exists(semiJoin.build()));
    } else {
      next.apply(this, builder);
      for (PatternVariable variable : fresh) {
        if (isBound(variable) && !wanted.contains(variable)) {
          builder.noteDuplicates();
        }
      }
    }
    fresh.forEach(builder::markBound);
  }

  /** Takes a constraint off the pending list, since the plan enforces it. Null does nothing. */
  void markApplied(@Nullable ConstraintPlanner applied) {
    for (int i = 0; i < pending.size(); i++) {
      if (pending.get(i) == applied) {
        pending.remove(i);
        return;
      }
    }
  }

  public Statistics statistics() {
    return statistics;
  }

  MatchRules rules() {
    return rules;
  }

  /** All the constraints of this conjunction. */
  List<ConstraintPlanner> constraints() {
    return constraints;
  }

  /** The constraints that are still to be applied. */
  public List<ConstraintPlanner> pending() {
    return pending;
  }

  /** The start with which the plan begins, if it begins with one. */
  @Nullable Start firstStart() {
    return firstStart;
  }

  BitSet bound() {
    return builder.bound();
  }

  public boolean isBound(PatternVariable variable) {
    return builder.isBound(variable);
  }

  public boolean areBound(List<PatternVariable> variables) {
    return PatternVariable.firstUnbound(variables, builder.bound()) == null;
  }

  /** Whether the answer or a pending constraint needs a variable. */
  boolean isNeeded(PatternVariable variable) {
    return wanted.contains(variable) || isPending(variable);
  }

  /** Asks to leave unbound a named edge that nothing reads. Each edge must still give a row. */
  boolean trySkip(PatternVariable edge) {
    boolean skips = maySkipEdges && !edge.slot().isRead() && !isPending(edge);
    skippedEdges |= skips;
    return skips;
  }

  boolean skippedEdges() {
    return skippedEdges;
  }

  private boolean isPending(PatternVariable variable) {
    for (ConstraintPlanner next : pending) {
      if (next.constraint().variables().contains(variable)) {
        return true;
      }
    }
    return false;
  }

  /** What the pending constraints say of an element that could narrow a scan for it. */
  List<ScanPredicate> predicatesOn(PatternVariable element) {
    List<ScanPredicate> predicates = new ArrayList<>();
    for (ConstraintPlanner next : pending) {
      next.addPredicates(element, this, predicates);
    }
    return predicates;
  }

  /** Tests an element that has just been bound, before more is read from it. */
  public void testEarly(PatternVariable element, PlanBuilder plan) {
    for (ScanPredicate predicate : predicatesOn(element)) {
      if (predicate.test() != null) {
        plan.narrow(element, predicate.test());
      }
    }
  }

  /** The first constraint that passes a test, in this conjunction or one around it; or null. */
  public @Nullable ConstraintPlanner findInScope(Predicate<ConstraintPlanner> test) {
    for (ConstraintPlanner constraint : constraints) {
      if (test.test(constraint)) {
        return constraint;
      }
    }
    return outer == null ? null : outer.findInScope(test);
  }

  /** A constraint in scope that gives a variable its type, or null. */
  public @Nullable TypePlanner typeOf(PatternVariable variable) {
    return (TypePlanner)
        findInScope(each -> each.labelOf(variable) != null && each instanceof TypePlanner);
  }

  /** A label that some constraint in scope requires of a variable, or null. */
  public @Nullable String labelOf(PatternVariable variable) {
    ConstraintPlanner source = findInScope(each -> each.labelOf(variable) != null);
    return source == null ? null : source.labelOf(variable);
  }

  /** About how many edges of a label, or of any, a vertex variable has in one direction. */
  public double degree(@Nullable String edgeLabel, PatternVariable vertex) {
    return statistics.meanDegree(edgeLabel, labelOf(vertex));
  }
}
