package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.List;
import java.util.Set;

/** Moves each element to the key of each of its properties under some keys, or under all. */
public record KeyNames(List<String> keys) implements Stage {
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
    return "keys" + keys;
  }
}
