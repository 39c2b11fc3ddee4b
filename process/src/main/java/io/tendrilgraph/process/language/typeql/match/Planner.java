package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.stage.Subqueries;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Orders the constraints of a block, always taking the cheapest that can go next: tests, then reads
 * and hops from what is bound, and a scan or an index only where those run out.
 */
final class Planner {
  final Statistics statistics;

  private final Block block;
  private final @Nullable Planner outer;
  private final List<Variable> kept;
  private final List<Constraint> left;
  private final Map<Variable, Start> starts = new HashMap<>();
  private Progress progress;
  private boolean maySkipEdges;
  private boolean skippedEdges;
  private boolean scans;
  private double rows = 1;
  private double work;

  /**
   * A block's plan.
   *
   * @param repeats whether one input row can give several that agree in the variables wanted
   * @param scans whether it has a {@link Start}
   * @param work about how many rows its stages make for one input row
   */
  record Outcome(Plan plan, boolean repeats, boolean scans, double work) {}

  private record Choice(Constraint constraint, Cost price) {}

  private Planner(
      Block block,
      List<Variable> kept,
      Progress progress,
      Statistics statistics,
      @Nullable Planner outer) {
    this.block = block;
    this.kept = kept;
    this.progress = progress;
    this.statistics = statistics;
    this.outer = outer;
    left = new ArrayList<>(block.constraints);
  }

  /** Plans a stage's pattern, to bind the variables {@code kept}. */
  static Outcome whole(Block block, List<Variable> kept, Statistics statistics) {
    BitSet given = Variable.setOf(block.outer);
    Planner hopeful = new Planner(block, kept, new Progress(given), statistics, null);
    hopeful.maySkipEdges = true;
    Outcome outcome = hopeful.plan();
    // Telling repeats apart takes every variable.
    return outcome.repeats() && hopeful.skippedEdges
        ? new Planner(block, kept, new Progress(given), statistics, null).plan()
        : outcome;
  }

  /** Plans a block inside this one. */
  Outcome nested(Block inner, List<Variable> wanted, Progress from) {
    return new Planner(inner, wanted, from, statistics, this).plan();
  }

  private Outcome plan() {
    Progress whole = progress;
    boolean recurses = block.recurses();
    while (!left.isEmpty()) {
      Interruption.poll();
      Choice choice = cheapest();
      // With nothing more to find, one way to meet the rest is enough.
      if (progress == whole && !recurses && hasAll(kept) && !hasAll(choice.constraint.variables)) {
        progress = whole.fork();
      }
      take(choice.constraint);
      scans |= choice.price.tier() == Cost.Tier.SCAN;
      rows *= choice.price.rows();
      work += rows;
    }
    if (progress != whole) {
      whole.filter(Subqueries.exists(progress.build()));
    }
    return new Outcome(whole.build(), whole.repeats(), scans, work);
  }

  private Choice cheapest() {
    BitSet awaited = awaited();
    Choice best = null;
    for (Constraint constraint : left) {
      Cost price = constraint.lacking(progress.bound()) == null ? constraint.price(this) : null;
      best = price == null ? best : better(best, constraint, price, awaited);
      if (best != null && best.price.isMinimal()) {
        return best;
      }
    }
    // An index is the likeliest to end the search.
    for (Constraint constraint : left) {
      if (constraint instanceof Ownership has && has.isEqualToConstant()) {
        best = orStart(best, has.owner, awaited);
      }
    }
    for (int i = 0; i < left.size() && (best == null || !best.price.isGoodEnough()); i++) {
      for (Variable variable : left.get(i).variables) {
        best = left.get(i).startsFrom(variable) ? orStart(best, variable, awaited) : best;
      }
    }
    return Objects.requireNonNull(best, "Match has checked that there is an order");
  }

  private @Nullable Choice orStart(@Nullable Choice best, Variable variable, BitSet awaited) {
    if (progress.has(variable) || (best != null && best.price.isGoodEnough())) {
      return best;
    }
    Start start = starts.get(variable);
    if (start == null || start.isOutOfDate(progress)) {
      start = Start.of(variable, this);
      starts.put(variable, start);
    }
    return better(best, start, start.price(this), awaited);
  }

  /** The variables that a {@code let} is still to bind. */
  private BitSet awaited() {
    BitSet awaited = new BitSet();
    for (Constraint constraint : left) {
      List<Variable> assigned = constraint.assigned();
      for (int i = 0; i < assigned.size(); i++) {
        awaited.set(assigned.get(i).number(), !progress.has(assigned.get(i)));
      }
    }
    return awaited;
  }

  private static Choice better(
      @Nullable Choice best, Constraint constraint, Cost asked, BitSet awaited) {
    Cost price = asked;
    if (!awaited.isEmpty() && price.tier() != Cost.Tier.LAST) {
      for (Variable variable : constraint.variables) {
        if (awaited.get(variable.number()) && !constraint.assigned().contains(variable)) {
          price = new Cost(Cost.Tier.PREMATURE, price.rows());
        }
      }
    }
    return best == null || price.isLessThan(best.price) ? new Choice(constraint, price) : best;
  }

  private void take(Constraint constraint) {
    left.remove(constraint);
    left.remove(constraint.absorbs(this));
    List<Variable> fresh = new ArrayList<>(constraint.variables);
    fresh.removeIf(progress::has);
    boolean onlyTests = !fresh.isEmpty() && !constraint.recurses();
    for (Variable variable : fresh) {
      onlyTests &= isSpent(variable);
    }
    if (onlyTests) {
      Progress trial = progress.fork();
      constraint.apply(this, trial);
      progress.filter(Subqueries.exists(trial.build()));
    } else {
      constraint.apply(this, progress);
      for (Variable variable : fresh) {
        if (progress.has(variable) && !kept.contains(variable)) {
          progress.noteRepeats();
        }
      }
    }
    fresh.forEach(progress::markBound);
  }

  boolean has(Variable variable) {
    return progress.has(variable);
  }

  boolean hasAll(List<Variable> variables) {
    return Variable.firstOutside(progress.bound(), variables) == null;
  }

  BitSet bound() {
    return progress.bound();
  }

  /** The constraints that are still to be applied. */
  List<Constraint> left() {
    return left;
  }

  /** Takes a constraint as met. */
  void settle(Constraint constraint) {
    left.remove(constraint);
  }

  /** Whether neither the answer nor a constraint still to come needs a variable. */
  boolean isSpent(Variable variable) {
    return !kept.contains(variable) && !isMentioned(variable);
  }

  /** Asks not to bind a named edge that nothing reads. There must still be a row for each edge. */
  boolean skips(Variable edge) {
    boolean skips = maySkipEdges && !edge.slot().isRead() && !isMentioned(edge);
    skippedEdges |= skips;
    return skips;
  }

  private boolean isMentioned(Variable variable) {
    for (Constraint constraint : left) {
      if (constraint.variables.contains(variable)) {
        return true;
      }
    }
    return false;
  }

  /** An {@code isa} of a variable, in this block or one around it. */
  @Nullable Typing typing(Variable variable) {
    for (Constraint constraint : block.constraints) {
      if (constraint instanceof Typing typing && typing.subject == variable) {
        return typing;
      }
    }
    return outer == null ? null : outer.typing(variable);
  }

  /** The key that a {@code has}, in this block or one around it, would bind a variable under. */
  @Nullable String keyOf(Variable variable) {
    for (Constraint constraint : block.constraints) {
      if (constraint instanceof Ownership has && has.attribute == variable) {
        return has.shownKey;
      }
    }
    return outer == null ? null : outer.keyOf(variable);
  }
}
