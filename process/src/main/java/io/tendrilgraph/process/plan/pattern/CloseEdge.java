package io.tendrilgraph.process.plan.pattern;

import io.tendrilgraph.process.plan.Stage;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.stage.Hop;
import java.util.Set;

/**
 * Gives each row once for each way in which a hop joins it and a label's vertex. After another hop,
 * that is the intersection of two adjacency lists.
 *
 * @param fromLabel whether the hop leads from the label to the row, rather than the other way
 */
public record CloseEdge(Hop hop, String label, boolean fromLabel) implements Stage {
  @Override
  public Set<Trait> traits() {
    return Set.of(Trait.READS_CURRENT, Trait.READS_PATH);
  }

  @Override
  public boolean staysInPlace() {
    return true;
  }

  @Override
  public String toString() {
    return "intersect(" + (fromLabel ? "@" + label + "." + hop : hop + " = @" + label) + ")";
  }
}
