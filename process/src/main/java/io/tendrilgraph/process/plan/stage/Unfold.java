package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * Moves each row to every item of its iterator, iterable or array, or to every entry of its map. A
 * row on anything else moves to that same thing.
 */
public enum Unfold implements Stage {
  INSTANCE;

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public boolean keepsOrderAndBulks() {
    return true;
  }

  @Override
  public Footprint footprint() {
    return Footprint.NONE;
  }

  @Override
  public String toString() {
    return "unfold";
  }
}
