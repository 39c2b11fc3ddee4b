package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** Runs its input to the end, for its effects, and gives no row. */
public enum Discard implements Stage {
  INSTANCE;

  /** The effects must happen as they would for a caller who read the rows. */
  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return Demand.EXACT;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean mayMultiply() {
    return false;
  }

  @Override
  public boolean drains() {
    return true;
  }

  @Override
  public String toString() {
    return "discard";
  }
}
