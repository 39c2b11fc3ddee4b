package io.tendrilgraph.process.surrealql.idiom;

import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.surrealql.value.Data;

/** One part of an {@link Idiom}. */
public interface Part extends PlanNode {
  /** What this part, and then the rest of the path, make of a value. */
  Data.Change compile(Frame frame, Rest rest);

  /** Whether a path goes on from here after a part that did not fit. */
  default boolean isMethod() {
    return false;
  }
}
