package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import java.util.Locale;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Direction;

/** Moves each edge to the vertex it leaves, the one it reaches, or both in that order. */
public record EdgeEnds(Direction direction) implements Stage {

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public Set<Trait> traits() {
    return Trait.ONLY_CURRENT;
  }

  @Override
  public boolean converges() {
    return true;
  }

  @Override
  public boolean keepsOrderAndBulks() {
    return true;
  }

  @Override
  public Footprint footprint() {
    return Footprint.READS_TOKENS;
  }

  @Override
  public String toString() {
    return direction.name().toLowerCase(Locale.ROOT) + "V";
  }
}
