package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** Keeps the rows for which a condition holds. */
public record Filter(Condition condition) implements Stage {

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean staysInPlace() {
    return true;
  }

  @Override
  public boolean keepsOrderAndBulks() {
    return true;
  }

  @Override
  public String toString() {
    return "filter(" + condition + ")";
  }
}
