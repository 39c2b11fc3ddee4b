package io.tendrilgraph.process.plan;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a condition implies about an element's id or property, given an operand that is computed
 * before the element is found. It only picks candidates: the condition must still be tested.
 */
public interface IndexPredicate extends PlanNode {
  Expr operand();

  /** A condition on an id or a property, or null if this result of the operand tells nothing. */
  @Nullable Condition given(@Nullable Object operand);

  /** What {@link #given} is likely to say, to show and to estimate a plan before it runs. */
  @Nullable Condition example();

  @Override
  default Set<Trait> traits() {
    return Trait.NONE;
  }
}
