package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** Gives one new row: whether there is any. It reads no further than the first. */
public enum AnyRow implements Stage {
  INSTANCE;

  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return Demand.FIRSTS;
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public boolean reduces() {
    return true;
  }

  @Override
  public String toString() {
    return "any";
  }
}
