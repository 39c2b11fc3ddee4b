package io.tendrilgraph.process.optimizer.filter;

import io.tendrilgraph.process.optimizer.cost.Statistics;
import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.Among;
import io.tendrilgraph.process.plan.expr.Junction;
import io.tendrilgraph.process.plan.expr.Not;
import io.tendrilgraph.store.read.ElementKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Plans a condition that many rows reach. It puts first the tests that decide most rows for least
 * work, and lets a test of the neighbourhood become a probe of a set found from its far end. Only
 * {@linkplain Totality total} tests move, and never past another kind, so no error comes or goes.
 */
public final class FilterPlanner {
  /** How many times its estimate the search for a set may cost before it is put off. */
  private static final int OVERRUN = 2;

  private record Ranked(Condition condition, double rank) {}

  private final FilterCosts costs;
  private final ElementKind kind;
  private final @Nullable String label;
  private final double mostRows;

  private FilterPlanner(
      FilterCosts costs, ElementKind kind, @Nullable String label, double mostRows) {
    this.costs = costs;
    this.kind = kind;
    this.label = label;
    this.mostRows = mostRows;
  }

  /**
   * A condition that is the same for the elements of one kind.
   *
   * @param label that of most rows, or null
   * @param mostRows a set is planned only if so many rows would repay it
   */
  public static Condition plan(
      Condition condition,
      ElementKind kind,
      @Nullable String label,
      double mostRows,
      Statistics statistics) {
    return Trait.arePure(condition.allTraits())
        ? new FilterPlanner(new FilterCosts(statistics), kind, label, mostRows).plan(condition)
        : condition;
  }

  private Condition plan(Condition condition) {
    if (condition instanceof Not not) {
      return new Not(plan(not.condition()));
    }
    if (condition instanceof Junction junction) {
      return new Junction(junction.all(), ordered(junction).stream().map(this::plan).toList());
    }
    Members members =
        Totality.isTotalOnElement(condition, kind)
            ? Members.fromFarEnd(condition, kind, List.of(), costs)
            : null;
    if (members == null) {
      return condition;
    }
    // A probe costs something too, so a test as cheap as a degree is left alone.
    double saved = costs.of(condition, kind, label).work() - FilterCosts.OPEN_LIST;
    double afterRows = Math.ceil(members.work() / saved);
    return saved > 0 && afterRows <= mostRows
        ? new Among(
            new Plan(members.stages()),
            condition,
            (long) afterRows,
            (long) (OVERRUN * members.work()))
        : condition;
  }

  private List<Condition> ordered(Junction junction) {
    List<Condition> ordered = new ArrayList<>();
    List<Ranked> movable = new ArrayList<>();
    for (Condition part : junction.conditions()) {
      if (Totality.isTotal(part, kind)) {
        FilterCosts.Estimate estimate = costs.of(part, kind, label);
        double decided = junction.all() ? 1 - estimate.share() : estimate.share();
        movable.add(new Ranked(part, estimate.work() / Math.max(decided, 0.01)));
      } else {
        moveInOrder(movable, ordered);
        ordered.add(part);
      }
    }
    moveInOrder(movable, ordered);
    return ordered;
  }

  private static void moveInOrder(List<Ranked> from, List<Condition> to) {
    from.sort(Comparator.comparingDouble(Ranked::rank));
    from.forEach(ranked -> to.add(ranked.condition()));
    from.clear();
  }
}
