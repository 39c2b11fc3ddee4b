package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.expr.FirstResult;
import java.util.Set;

/**
 * How the rows of one group of a {@link GroupMap} become its value. Gremlin runs the steps before
 * the value traversal's first barrier afresh for each row, merges what reaches the barrier by
 * group, and then runs the rest once for each group.
 */
public sealed interface GroupValue extends PlanNode {
  @Override
  default Set<Trait> traits() {
    return Trait.NONE;
  }

  /** No barrier: the last of the rows' first results, unless that is null and another is not. */
  record Last(Plan rows) implements GroupValue {
    @Override
    public Usage nestedUsage(Usage own) {
      return Usage.FIRST_ROW;
    }

    @Override
    public String toString() {
      return "last(" + rows + ")";
    }
  }

  /** The number of the rows' results. */
  record Counted(Plan rows) implements GroupValue {
    @Override
    public Usage nestedUsage(Usage own) {
      return Usage.of(Demand.BAG).countedOnly(true);
    }

    @Override
    public String toString() {
      return rows + ".count";
    }
  }

  /** An aggregate of the rows' results. A group is left out if that has no result. */
  record Reduced(Plan rows, Aggregate aggregate) implements GroupValue {
    @Override
    public Usage nestedUsage(Usage own) {
      return Usage.ALL;
    }

    @Override
    public String toString() {
      return rows + "." + aggregate;
    }
  }

  /** The rows' results, grouped again. */
  record Nested(Plan rows, GroupMap inner) implements GroupValue {
    @Override
    public Usage nestedUsage(Usage own) {
      return Usage.ALL;
    }

    @Override
    public String toString() {
      return rows + "." + inner;
    }
  }

  /** The first result of a plan that is begun from a reduction's value, or else that value. */
  record Continued(GroupValue reduction, Plan rest) implements GroupValue {
    @Override
    public Usage nestedUsage(Usage own) {
      return Usage.FIRST_ROW;
    }

    @Override
    public String toString() {
      return reduction + "." + rest;
    }
  }

  /**
   * The first result of a plan that is given all of the rows' results.
   *
   * @param keepsEmpty whether a group is kept even if nothing reaches its barrier
   */
  record Gathered(Plan rows, Barrier barrier, FirstResult rest, boolean keepsEmpty)
      implements GroupValue {
    @Override
    public Usage nestedUsage(Usage own) {
      return Usage.ALL;
    }

    @Override
    public String toString() {
      return rows + "." + barrier + "." + rest.plan();
    }
  }

  /** How a barrier that passes rows on holds them until the end of the stream. */
  sealed interface Barrier extends PlanNode {
    @Override
    default Set<Trait> traits() {
      return Trait.NONE;
    }
  }

  /** Every row, as it comes. */
  enum AllRows implements Barrier {
    INSTANCE;

    @Override
    public String toString() {
      return "gather";
    }
  }

  /** Equal rows are merged, and no more input is taken once {@code enough} differ. */
  record MergedRows(long enough) implements Barrier {
    @Override
    public String toString() {
      return "gatherMerged";
    }
  }

  /** One row for each result of {@code key}, in the order of a hash map of those results. */
  record RowForEachKey(Expr key) implements Barrier {
    @Override
    public String toString() {
      return "gatherBy(" + key + ")";
    }
  }
}
