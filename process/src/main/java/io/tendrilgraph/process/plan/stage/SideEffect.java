package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.WholeStreamStage;
import java.util.Set;

/** Runs a plan on a copy of the whole stream, even an empty one, and then passes the stream on. */
public record SideEffect(Plan plan) implements WholeStreamStage {

  @Override
  public Set<Trait> traits() {
    return Trait.NONE;
  }

  @Override
  public Usage nestedUsage(Usage own) {
    return own.with(Demand.BAG);
  }

  @Override
  public String toString() {
    return "aside(" + plan + ")";
  }
}
