package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * The row from which a {@code union()} at the start of a query begins. Its arms see it as a value,
 * which is in no path, and if it comes out of them it is dropped.
 */
public enum UnionStarter implements Stage {
  /** Puts the first row on the starter, which is this constant. */
  ENTER,
  /** Drops the rows that are still on it. */
  LEAVE;

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public Footprint footprint() {
    return Footprint.NONE;
  }

  @Override
  public boolean mayMultiply() {
    return false;
  }

  @Override
  public String toString() {
    return this == ENTER ? "starter" : "dropStarter";
  }
}
