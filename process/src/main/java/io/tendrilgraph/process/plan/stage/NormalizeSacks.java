package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** Merges the whole stream, and replaces each sack by its row's share of the total. */
public enum NormalizeSacks implements Stage {
  INSTANCE;

  private static final Set<Trait> TRAITS = Set.of(Trait.READS_PATH, Trait.BINDS, Trait.MAY_FAIL);

  @Override
  public Set<Trait> traits() {
    return TRAITS;
  }

  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public String toString() {
    return "normalizeSacks";
  }
}
