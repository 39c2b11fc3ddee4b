package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** Whether a condition holds, as a Boolean. */
public record Truth(Condition condition) implements Expr {

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean alwaysGivesResult() {
    return true;
  }

  @Override
  public String toString() {
    return condition.toString();
  }
}
