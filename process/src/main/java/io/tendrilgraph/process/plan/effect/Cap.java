package io.tendrilgraph.process.plan.effect;

import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Tracking;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.Usage;
import io.tendrilgraph.process.plan.WholeStreamStage;
import java.util.List;
import java.util.Set;

/** Reads its whole input, and gives one new row: a side effect's value, or a map of several. */
public record Cap(List<String> names) implements WholeStreamStage {
  @Override
  public Demand needs(Demand demand, Tracking tracking) {
    return Demand.BAG;
  }

  @Override
  public Usage inputUsage(Usage usage, Tracking tracking) {
    return usage.with(Demand.BAG).countedOnly(true);
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public boolean reduces() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.VOLATILE, Trait.MAY_FAIL);
  }

  @Override
  public Footprint footprint() {
    return Footprint.reading(Footprint.Part.SIDE_EFFECTS, names);
  }

  @Override
  public boolean actsAtEnd() {
    return true;
  }

  @Override
  public String toString() {
    return "cap" + names;
  }
}
