package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** Plain negation. */
public record Not(Condition condition) implements Condition {

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "not(" + condition + ")";
  }
}
