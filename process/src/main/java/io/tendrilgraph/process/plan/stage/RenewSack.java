package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** Calls a function that a Gremlin query has given to {@code withSack()}, for each row. */
public enum RenewSack implements Stage {
  /** Gives a row that has no sack yet one of its own, from the supplier. */
  INITIAL,

  /** Passes a row's sack through the split operator. */
  SPLIT;

  private static final Set<Trait> TRAITS = Set.of(Trait.READS_PATH, Trait.BINDS, Trait.VOLATILE);

  @Override
  public Set<Trait> traits() {
    return TRAITS;
  }

  @Override
  public boolean keepsElements() {
    return true;
  }

  @Override
  public String toString() {
    return this == INITIAL ? "newSack" : "splitSack";
  }
}
