package io.tendrilgraph.process.engine;

import java.io.Serializable;
import java.util.List;

/** An immutable part of a query: a plan, a stage, an expression or a condition. */
public interface PlanNode extends Serializable {
  /** The nodes directly inside this one. */
  default List<? extends PlanNode> parts() {
    return List.of();
  }

  /** Whether this node, or one at any depth inside it, is of a class. */
  default boolean holds(Class<?> type) {
    if (type.isInstance(this)) {
      return true;
    }
    for (PlanNode part : parts()) {
      if (part.holds(type)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether one row could keep this node busy for ever, so that it must not be run ahead of need.
   */
  default boolean mayNotEnd() {
    for (PlanNode part : parts()) {
      if (part.mayNotEnd()) {
        return true;
      }
    }
    return false;
  }
}
