package io.tendrilgraph.process.plan.effect;

import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Trait;
import java.util.Set;

/**
 * A side effect's value, which is looked up by name as the plan runs. As in Gremlin, a row whose
 * value is a map with that key gives the map's entry instead.
 */
public record SideEffectRef(String name) implements Expr {
  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.VOLATILE);
  }

  @Override
  public Footprint footprint() {
    return Footprint.reading(Footprint.Part.SIDE_EFFECTS, name);
  }

  @Override
  public boolean alwaysGivesResult() {
    return true;
  }

  @Override
  public String toString() {
    return "$" + name;
  }
}
