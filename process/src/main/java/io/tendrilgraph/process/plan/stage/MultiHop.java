package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;

/** Moves each vertex to its neighbours by edge selectors that each have their own direction. */
public record MultiHop(List<EdgeSelector> selectors) implements Stage {

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public boolean keepsOrderAndBulks() {
    return true;
  }

  @Override
  public String toString() {
    return "follow" + selectors;
  }
}
