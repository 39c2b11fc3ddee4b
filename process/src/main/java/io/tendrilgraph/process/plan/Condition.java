package io.tendrilgraph.process.plan;

import org.jspecify.annotations.Nullable;

/** Holds for a row, or does not. */
public interface Condition extends PlanNode {
  /**
   * What this implies about the id or a property of the target's element, or null. If there is a
   * predicate, only its operand can make the condition fail.
   */
  default @Nullable IndexPredicate indexPredicate(ScanTarget target) {
    return null;
  }

  /** The label, if this holds for exactly the elements of one label. */
  default @Nullable String requiredLabel() {
    return null;
  }

  /** A key that every element has for which this holds, or null. */
  default @Nullable String requiredKey() {
    return null;
  }

  /** What is bound inside is not seen outside. */
  @Override
  default boolean mayBind(Slot slot) {
    return false;
  }
}
