package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.optimizer.cost.Cost;
import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.expr.Current;
import io.tendrilgraph.process.plan.stage.Dedup;
import io.tendrilgraph.process.plan.stage.FirstMatch;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Binds a variable from nothing, by a scan or an index. The planner makes these as it needs them.
 */
final class Start extends Constraint {
  private final Variable variable;
  private final @Nullable Typing typing;
  private final Set<Nature> natures;
  private final List<Clue> clues;
  private final List<Access> accesses = new ArrayList<>(1);

  /** Variables that, once bound, would give it a value to look up. */
  private final List<Variable> hopedFor = new ArrayList<>();

  private final Cost price;

  private Start(Variable variable, @Nullable Typing typing, Set<Nature> natures, Planner planner) {
    super(List.of(variable));
    this.variable = variable;
    this.typing = typing;
    this.natures = natures;
    Statistics statistics = planner.statistics;
    clues = Clue.ofOwner(variable, planner.left());
    String label = typing == null ? null : typing.type;
    for (ElementKind kind : ElementKind.values()) {
      if (natures.contains(Nature.of(kind))
          && statistics.count(kind, label) > 0
          && (kind == ElementKind.VERTEX || typing == null || typing.admitsEdges(statistics))) {
        accesses.add(new Access(kind, label, clues, planner));
      }
    }
    double cost = 0;
    boolean attributes = accesses.isEmpty() && natures.contains(Nature.ATTRIBUTE);
    for (Access access : attributes ? ownersOfAttributes(planner) : accesses) {
      cost += access.cost();
    }
    price = new Cost(Cost.Tier.SCAN, cost);
    for (Clue clue : clues) {
      if (clue.joins()) {
        hopedFor.addAll(clue.operand().reads());
      }
    }
    hopedFor.removeIf(planner::has);
  }

  static Start of(Variable variable, Planner planner) {
    Set<Nature> natures = EnumSet.allOf(Nature.class);
    for (Constraint constraint : planner.left()) {
      if (constraint.variables.contains(variable)) {
        constraint.restrict(variable, natures, planner.statistics);
      }
    }
    Typing typing = planner.typing(variable);
    if (typing == null) {
      natures.remove(Nature.ATTRIBUTE);
    } else {
      typing.restrict(variable, natures, planner.statistics);
    }
    return new Start(variable, typing, natures, planner);
  }

  boolean isOutOfDate(Progress progress) {
    return hopedFor.stream().anyMatch(progress::has);
  }

  private List<Access> ownersOfAttributes(Planner planner) {
    String key = Objects.requireNonNull(typing).type;
    if (!planner.statistics.isKnownName(key)) {
      return List.of();
    }
    List<Clue> compared = Clue.ofAttribute(variable, key, planner.left());
    return Arrays.stream(ElementKind.values())
        .map(kind -> new Access(kind, null, compared, planner))
        .toList();
  }

  @Override
  @Nullable Variable lacking(BitSet bound) {
    return null;
  }

  @Override
  Cost price(Planner planner) {
    return price;
  }

  @Override
  void apply(Planner planner, Progress progress) {
    if (typing != null
        && natures.contains(Nature.ATTRIBUTE)
        && typing.admitsAttributes(planner.statistics)) {
      Progress each = progress.fork();
      addAll(ownersOfAttributes(planner), each);
      each.add(new Owned(typing.type, /* onlyLists= */ false).each(Current.INSTANCE, null));
      each.add(new Dedup(Current.INSTANCE));
      progress.add(
          new FirstMatch(List.of(each.build()), FirstMatch.Mode.EACH_COPY, /* orRow= */ false));
      progress.arrive(variable, null);
    } else {
      addAll(accesses, progress);
      progress.arrive(variable, accesses.size() == 1 ? accesses.get(0).kind : null);
      for (Clue clue : clues) {
        if (clue.whole() != null && clue.asProperty() != null) {
          planner.settle(clue.whole());
        }
      }
    }
    if (typing != null) {
      planner.settle(typing);
    }
  }

  private static void addAll(List<Access> ways, Progress progress) {
    List<Consumer<Progress>> arms = new ArrayList<>(ways.size());
    ways.forEach(way -> arms.add(way::addTo));
    progress.union(arms);
  }
}
