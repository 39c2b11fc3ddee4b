package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.stage.Branch;
import io.tendrilgraph.process.plan.stage.InputMode;
import io.tendrilgraph.process.plan.stage.Router;
import io.tendrilgraph.process.plan.stage.Subqueries;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code { ... } or { ... }}. */
public final class Alternatives extends Constraint {
  private static final double TEST = 0.9;

  private final List<Block> branches;
  private final List<Variable> inSomeOnly;
  private final BitSet shared;
  private final boolean fallible;

  // Both by which of its variables are bound. Without them, nesting would take exponential time.
  private final Map<BitSet, Optional<Variable>> lacks = new HashMap<>();
  private final Map<BitSet, List<Planner.Outcome>> plans = new HashMap<>();
  private @Nullable Statistics plannedWith;

  /** {@code common} has the variables that every branch can bind. */
  public Alternatives(List<Block> branches, List<Variable> common) {
    super(branches.stream().flatMap(branch -> branch.outer.stream()).distinct().toList());
    this.branches = branches;
    inSomeOnly = new ArrayList<>(variables);
    inSomeOnly.removeAll(common);
    shared = Variable.setOf(variables);
    fallible = branches.stream().anyMatch(Block::isFallible);
  }

  @Override
  @Nullable Variable lacking(BitSet bound) {
    Variable input = Variable.firstOutside(bound, inSomeOnly);
    if (input != null) {
      return input;
    }
    return lacks
        .computeIfAbsent(
            within(bound),
            given ->
                branches.stream()
                    .map(branch -> branch.lacking(given))
                    .filter(Objects::nonNull)
                    .findFirst())
        .orElse(null);
  }

  @Override
  Cost price(Planner planner) {
    if (planner.hasAll(variables)) {
      return Cost.of(fallible, TEST);
    }
    double work = 0;
    boolean scans = false;
    for (Planner.Outcome outcome : plans(planner)) {
      work += outcome.work();
      scans |= outcome.scans();
    }
    return scans ? new Cost(Cost.Tier.SCAN, work) : Cost.of(fallible, Math.max(1, work));
  }

  @Override
  void apply(Planner planner, Progress progress) {
    List<Plan> arms = plans(planner).stream().map(Planner.Outcome::plan).toList();
    if (planner.hasAll(variables) && !recurses()) {
      progress.filter(Junction.anyOf(arms.stream().map(Subqueries::exists).toList()));
    } else {
      progress.add(new Branch(Router.Union.INSTANCE, arms, InputMode.EACH_ROW));
      progress.noteRepeats();
    }
  }

  private List<Planner.Outcome> plans(Planner planner) {
    if (plannedWith != planner.statistics) {
      plannedWith = planner.statistics;
      plans.clear();
    }
    return plans.computeIfAbsent(
        within(planner.bound()),
        given ->
            branches.stream()
                .map(branch -> planner.nested(branch, branch.outer, new Progress(given)))
                .toList());
  }

  private BitSet within(BitSet bound) {
    BitSet given = (BitSet) bound.clone();
    given.and(shared);
    return given;
  }

  @Override
  boolean isFallible() {
    return fallible;
  }

  @Override
  boolean recurses() {
    return fallible && branches.stream().anyMatch(Block::recurses);
  }

  /** If some branches hand on a call's results, adds tests of those to the others. Says if so. */
  boolean takesOver(List<Constraint> tests, List<Variable> returned) {
    List<Block> others = branches.stream().filter(branch -> !branch.handsOn(returned)).toList();
    if (others.size() == branches.size() || !Collections.disjoint(inSomeOnly, returned)) {
      return false;
    }
    others.forEach(branch -> branch.constraints.addAll(tests));
    lacks.clear();
    return true;
  }

  @Override
  void noteReturned(List<Variable> returned) {
    branches.forEach(branch -> branch.noteReturned(returned));
  }

  @Override
  public String toString() {
    return branches.stream().map(Block::toString).collect(Collectors.joining(" or "));
  }
}
