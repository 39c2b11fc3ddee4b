package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.function.AggregateFunction;
import io.tendrilgraph.process.function.RowCount;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.WholeStreamStage;
import io.tendrilgraph.process.plan.expr.Constant;
import io.tendrilgraph.process.value.StandardRules;
import io.tendrilgraph.process.value.ValueRules;
import java.util.List;
import java.util.Set;

/**
 * Turns the stream into one row for each group, or exactly one if there are no keys. The new rows
 * are empty. They have the keys and the totals bound, beside what was bound where the plan began.
 *
 * <p>Groups come in no set order.
 *
 * @param rules what makes two keys equal
 */
public record Group(List<Key> keys, List<Total> totals, ValueRules rules)
    implements WholeStreamStage {
  public Group(List<Key> keys, List<Total> totals) {
    this(keys, totals, StandardRules.INSTANCE);
  }

  /** What rows are grouped by, and the slot that gets it. */
  public record Key(Slot slot, Expr expr) implements PlanNode {
    @Override
    public Set<Trait> traits() {
      return Trait.NONE;
    }

    @Override
    public String toString() {
      return slot + "=" + expr;
    }
  }

  /** The first result of an aggregate of an expression over a group, and the slot that gets it. */
  public record Total(Slot slot, AggregateFunction function, Expr expr) implements PlanNode {
    @Override
    public Set<Trait> traits() {
      return Trait.NONE;
    }

    /** The number of rows, as a Long. */
    public static Total count(Slot slot) {
      return new Total(slot, RowCount.INSTANCE, new Constant(null));
    }

    @Override
    public String toString() {
      return slot + "=" + function + (function.countsRowsOnly() ? "" : "(" + expr + ")");
    }
  }

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    if (totals.isEmpty()) {
      return Demand.SET;
    }
    return totals.stream().anyMatch(total -> total.function().isOrdered())
        ? Demand.EXACT
        : Demand.BAG;
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_PATH, Trait.BINDS, Trait.MAY_FAIL);
  }

  @Override
  public Usage inputUsage(Usage usage, Tracking tracking) {
    return usage.with(needs(usage.demand(), tracking)).countedOnly(onlyCountsRows());
  }

  /** Whether the one group needs nothing but the number of rows. */
  public boolean onlyCountsRows() {
    return keys.isEmpty() && totals.stream().allMatch(total -> total.function().countsRowsOnly());
  }

  @Override
  public boolean reduces() {
    return true;
  }

  @Override
  public String toString() {
    return "group(" + keys + "," + totals + ")";
  }
}
