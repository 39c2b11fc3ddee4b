package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * A hop and the deduplication after it as one stage, which never makes the duplicate rows.
 *
 * @param hop a {@link Hop} or a {@link MultiHop}
 * @param dedup the stage that followed it
 */
public record DistinctHop(Stage hop, Stage dedup) implements Stage {
  @Override
  public boolean isRowWise() {
    return dedup.isRowWise();
  }

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return dedup.needs(demand, tracking);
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
  public String toString() {
    return "distinct(" + hop + ")";
  }
}
