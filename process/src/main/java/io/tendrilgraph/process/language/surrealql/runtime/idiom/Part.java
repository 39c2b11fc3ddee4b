package io.tendrilgraph.process.language.surrealql.runtime.idiom;

import io.tendrilgraph.process.language.surrealql.value.Data;
import io.tendrilgraph.process.plan.PlanNode;

/** One part of an {@link Idiom}. */
public interface Part extends PlanNode {
  /** Compiles a function that applies this part, and then the remaining parts, to a value. */
  Data.Change compile(IdiomContext context, RemainingParts rest);

  /**
   * Whether this is a method call. After a part that does not apply to its value, the path resumes
   * at the next one.
   */
  default boolean isMethod() {
    return false;
  }
}
