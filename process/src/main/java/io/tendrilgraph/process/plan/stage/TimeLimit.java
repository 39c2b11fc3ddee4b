package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** Passes rows on one by one, until this long after the first arrived. */
public record TimeLimit(long millis) implements Stage {
  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public boolean staysInPlace() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_VOLATILE;
  }

  @Override
  public Footprint footprint() {
    return Footprint.STOPS_EARLY;
  }

  @Override
  public String toString() {
    return "timeLimit(" + millis + ")";
  }
}
