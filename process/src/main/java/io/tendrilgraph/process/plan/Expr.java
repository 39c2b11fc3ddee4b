package io.tendrilgraph.process.plan;

import io.tendrilgraph.process.value.Relation;
import io.tendrilgraph.store.read.GraphReader;
import org.jspecify.annotations.Nullable;

/** Gives a result for a row. */
public interface Expr extends PlanNode {
  /** In place of a result: there is none. Null is a result. */
  Object NOTHING = GraphReader.ABSENT;

  /** Whether the result is never {@link #NOTHING}. */
  default boolean alwaysGivesResult() {
    return false;
  }

  /** Whether the result is never {@link #NOTHING} for a row on an element that is in the graph. */
  default boolean givesResultForLiveElement() {
    return alwaysGivesResult();
  }

  /** The stored property of the target's element that this reads, if it does no more than that. */
  default @Nullable PropertyRead propertyRead(ScanTarget target) {
    return null;
  }

  /**
   * If this gives the id of the target's element or of one of its ends: what it implies that the id
   * stands in a relation to an operand. Otherwise null.
   */
  default @Nullable IndexPredicate idPredicate(ScanTarget target, Relation relation, Expr operand) {
    return null;
  }

  /** What is bound inside is not seen outside. */
  @Override
  default boolean mayBind(Slot slot) {
    return false;
  }
}
