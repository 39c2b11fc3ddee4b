package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.WholeStreamStage;
import java.util.Set;

/**
 * Reads its whole input, and then gives each copy of each row as a new row with no past. It is a
 * fold and an unfold with no list between them.
 */
public enum Reissue implements WholeStreamStage {
  INSTANCE;

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return demand.counting();
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public boolean reduces() {
    return true;
  }

  @Override
  public Footprint footprint() {
    return Footprint.NONE;
  }

  @Override
  public String toString() {
    return "reissue";
  }
}
