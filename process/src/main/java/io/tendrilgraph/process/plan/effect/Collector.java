package io.tendrilgraph.process.plan.effect;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.PlanNode;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.PathItems;
import io.tendrilgraph.process.plan.stage.GroupMap;
import java.util.Set;

/** What a {@link Collect} puts into its side effect. */
public sealed interface Collector extends PlanNode {
  @Override
  default Set<Trait> traits() {
    return Trait.NONE;
  }

  /** Whether the side effect stays as it is until the input has run dry. */
  default boolean addsAtEnd() {
    return false;
  }

  /** {@code aggregate()}: each row's result, as often as its bulk says. */
  record Items(Expr item) implements Collector {
    @Override
    public boolean addsAtEnd() {
      return true;
    }

    @Override
    public String toString() {
      return item.toString();
    }
  }

  /**
   * {@code group()} and {@code groupCount()}: maps of some rows each, for the side effect's reducer
   * to merge.
   *
   * @param rowByRow whether a map of several rows would be merged with another result
   */
  record PartialGroups(GroupMap groups, boolean rowByRow) implements Collector {
    @Override
    public String toString() {
      return groups.toString();
    }
  }

  /**
   * A {@code group()} or a {@code groupCount()} that only {@code cap()} reads: the finished map, in
   * place of an empty one.
   */
  record FinishedGroups(GroupMap groups) implements Collector {
    @Override
    public boolean addsAtEnd() {
      return true;
    }

    @Override
    public String toString() {
      return groups.toString();
    }
  }

  /** {@code tree()}: a branch for each row. */
  record Branches(PathItems items) implements Collector {
    @Override
    public String toString() {
      return "tree[" + items + "]";
    }
  }

  /**
   * {@code subgraph()}: a copy of each row's edge and its ends, in the graph that is the effect.
   */
  enum EdgeCopies implements Collector {
    INSTANCE;

    @Override
    public Set<Trait> traits() {
      return Trait.ONLY_CURRENT;
    }

    @Override
    public String toString() {
      return "subgraph";
    }
  }
}
