package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Seed;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Draws some copies of rows, without putting them back, and merges the equal ones. If there are no
 * more than that, it keeps them all in their order. In a loop it draws from each pass.
 *
 * @param weight how likely a row is, or null for all alike. A row without a weight is dropped.
 */
public record Sample(int count, @Nullable Expr weight, @Nullable Seed seed) implements Stage {
  private static final Set<Trait> WEIGHTED = Set.of(Trait.VOLATILE, Trait.MAY_FAIL);

  @Override
  public boolean isRowWise() {
    return false;
  }

  @Override
  public boolean staysInPlace() {
    return true;
  }

  @Override
  public boolean drains() {
    return true;
  }

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return seed == null ? demand.counting() : Demand.EXACT;
  }

  @Override
  public Set<Trait> traits() {
    return weight == null ? Trait.ONLY_VOLATILE : WEIGHTED;
  }

  @Override
  public Footprint footprint() {
    return Seed.footprint(seed);
  }

  @Override
  public String toString() {
    return "sample(" + count + (weight == null ? "" : "," + weight) + ")";
  }
}
