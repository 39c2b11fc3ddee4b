package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.plan.PlanNode;

/** One part of an {@link Idiom}. */
public interface Part extends PlanNode {
  /** What this part, and then the rest of the path, make of a value. */
  Data.Change compile(IdiomContext frame, RemainingParts rest);

  /** Whether a path goes on from here after a part that did not fit. */
  default boolean isMethod() {
    return false;
  }
}
