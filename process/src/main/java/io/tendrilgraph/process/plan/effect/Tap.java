package io.tendrilgraph.process.plan.effect;

import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Slot;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.Set;

/**
 * Gremlin's {@code sideEffect()}: runs a plan to its end from each row, once whatever the bulk, and
 * passes the row on.
 */
public record Tap(Plan plan) implements Stage {
  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public boolean staysInPlace() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public Usage nestedUsage(Usage own) {
    return Usage.ALL;
  }

  @Override
  public boolean mayBind(Slot slot) {
    return false;
  }

  @Override
  public String toString() {
    return "sideEffect(" + plan + ")";
  }
}
