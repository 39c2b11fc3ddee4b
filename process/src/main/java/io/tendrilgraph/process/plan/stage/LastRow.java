package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import java.util.Set;

/** Keeps only the last row. */
public enum LastRow implements WholeStreamStage {
  INSTANCE;

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "last";
  }
}
