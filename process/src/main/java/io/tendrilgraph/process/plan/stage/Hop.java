package io.tendrilgraph.process.plan.stage;

import io.tendrilgraph.process.plan.Footprint;
import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.tinkerpop.gremlin.structure.Direction;

/**
 * Moves each vertex to its neighbours or its edges.
 *
 * @param labels the edge labels to follow, or none for all
 * @param distinct whether one row gives each neighbour or edge once, however many ways lead to it
 */
public record Hop(Direction direction, List<String> labels, ElementKind target, boolean distinct)
    implements Stage {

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
    return target == ElementKind.VERTEX;
  }

  @Override
  public boolean keepsOrderAndBulks() {
    return true;
  }

  @Override
  public Footprint footprint() {
    return Footprint.reading(Footprint.Part.EDGES, labels);
  }

  @Override
  public String toString() {
    return direction.name().toLowerCase(Locale.ROOT)
        + (target == ElementKind.EDGE ? "E" : "")
        + (distinct ? "Distinct" : "")
        + labels;
  }
}
