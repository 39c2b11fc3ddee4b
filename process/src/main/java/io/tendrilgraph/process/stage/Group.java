package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Slot;
import io.tendrilgraph.process.engine.Tracking;
import io.tendrilgraph.process.expr.Constant;
import io.tendrilgraph.process.expr.Expr;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * Turns the stream into one row for each group, or exactly one if there are no keys. The new rows
 * stand nowhere. They have the keys and the totals bound, beside what was bound where the plan
 * began.
 *
 * <p>Keys are equal as {@link Equality} has it. Groups come in no set order.
 */
public record Group(List<Key> keys, List<Total> totals) implements WholeStreamStage {
  /** What rows are grouped by, and the slot that gets it. */
  public record Key(Slot slot, Expr expr) implements Serializable {
    @Override
    public String toString() {
      return slot + "=" + expr;
    }
  }

  /** The first result of a reduction of an expression over a group, and the slot that gets it. */
  public record Total(Slot slot, Reduce.Reduction reduction, Expr expr) implements Serializable {
    /** The number of rows, as a Long. */
    public static Total count(Slot slot) {
      return new Total(slot, RowCount.INSTANCE, new Constant(null));
    }

    @Override
    public String toString() {
      return slot + "=" + reduction + (reduction == RowCount.INSTANCE ? "" : "(" + expr + ")");
    }
  }

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new GroupOperator(this, input, scope);
  }

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    if (totals.isEmpty()) {
      return Demand.SET;
    }
    return totals.stream().anyMatch(total -> total.reduction().isOrdered())
        ? Demand.EXACT
        : Demand.BAG;
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public List<Expr> parts() {
    return Stream.concat(keys.stream().map(Key::expr), totals.stream().map(Total::expr)).toList();
  }

  @Override
  public String toString() {
    return "group(" + keys + "," + totals + ")";
  }
}
