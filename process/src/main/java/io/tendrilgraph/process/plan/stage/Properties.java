package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;

/** Moves each element to its property objects under some keys, or under all. */
public record Properties(List<String> keys) implements Stage {
  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public Footprint footprint() {
    return new Values(keys).footprint();
  }

  @Override
  public boolean keepsOrderAndBulks() {
    return true;
  }

  @Override
  public String toString() {
    return "properties" + keys;
  }
}
