package io.tendrilgraph.process.plan.expr;

import io.tendrilgraph.process.plan.Condition;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/** Holds when an element has a property under a key. Any other value is an error. */
public record HasKey(String key) implements Condition {
  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public String requiredKey() {
    return key;
  }

  @Override
  public Footprint footprint() {
    return Footprint.reading(Footprint.Part.PROPERTIES, key);
  }

  @Override
  public String toString() {
    return "has(" + key + ")";
  }
}
