package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** Emits one empty row, to start a plan. */
public enum SingleRow implements Stage {
  INSTANCE;

  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "start";
  }
}
