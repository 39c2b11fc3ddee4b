package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * A {@link Range} after a stage that changes something. Like the stock step, it finds that it is
 * full only by taking one more row, each time that it is asked.
 */
public record LazyRange(long low, long high) implements Stage {
  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.VOLATILE, Trait.MAY_NOT_END);
  }

  @Override
  public Footprint footprint() {
    return Footprint.STOPS_EARLY;
  }

  @Override
  public boolean staysInPlace() {
    return true;
  }

  @Override
  public String toString() {
    return "lazyRange(" + low + "," + high + ")";
  }
}
