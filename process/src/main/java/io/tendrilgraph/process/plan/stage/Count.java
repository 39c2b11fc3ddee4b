package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import java.util.Set;

/** Gives one new row: the number of rows, counted by bulk. */
public enum Count implements Stage {
  INSTANCE;

  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return Demand.BAG;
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
  public Usage inputUsage(Usage usage, Tracking tracking) {
    return usage.with(Demand.BAG).countedOnly(true);
  }

  @Override
  public boolean reduces() {
    return true;
  }

  @Override
  public String toString() {
    return "count";
  }
}
