package io.tendrilgraph.process.plan.effect;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * Holds when a result is in the collection that a side effect is or, unless {@code within}, when it
 * is not. No result is neither.
 */
public record InSideEffect(Expr item, boolean within, SideEffectRef collection)
    implements Condition {
  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.MAY_FAIL);
  }

  @Override
  public String toString() {
    return item + (within ? ".within(" : ".without(") + collection + ")";
  }
}
