package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Ends the query at the first row that arrives, with the error of Gremlin's {@code fail()}. */
public record Fail(@Nullable String message) implements Stage {
  /** It may not return, so it must not be run for a row that nobody asks for. */
  private static final Set<Trait> TRAITS =
      Set.of(Trait.READS_CURRENT, Trait.MAY_FAIL, Trait.MAY_NOT_END);

  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return Demand.EXACT;
  }

  @Override
  public Set<Trait> traits() {
    return TRAITS;
  }

  @Override
  public boolean mayMultiply() {
    return false;
  }

  @Override
  public Footprint footprint() {
    return Footprint.NONE;
  }

  @Override
  public String toString() {
    return "fail(" + message + ")";
  }
}
