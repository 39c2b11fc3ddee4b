package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** Holds when the row's path has no place twice. */
public enum SimplePath implements Condition {
  INSTANCE;

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_PATH;
  }

  @Override
  public String toString() {
    return "simplePath";
  }
}
