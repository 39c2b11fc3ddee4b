package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import java.util.Set;

/** Runs its input to the end, for its effects, and then begins again as {@link SingleRow} does. */
public enum Restart implements WholeStreamStage {
  INSTANCE;

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public String toString() {
    return "restart";
  }
}
