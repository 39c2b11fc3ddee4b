package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Seed;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps each copy of each row with a probability, or that share of a row with very many. */
public record Coin(double probability, @Nullable Seed seed) implements Stage {
  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public boolean staysInPlace() {
    return true;
  }

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return seed == null ? demand.counting() : Demand.EXACT;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_VOLATILE;
  }

  @Override
  public Footprint footprint() {
    return Seed.footprint(seed);
  }

  @Override
  public String toString() {
    return "coin(" + probability + ")";
  }
}
