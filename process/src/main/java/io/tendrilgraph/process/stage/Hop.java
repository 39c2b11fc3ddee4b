package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import java.util.Locale;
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
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new HopOperator(this, Lanes.of(direction, labels), input, scope.execution(), demand);
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public String toString() {
    return direction.name().toLowerCase(Locale.ROOT)
        + (target == ElementKind.EDGE ? "E" : "")
        + (distinct ? "Distinct" : "")
        + labels;
  }
}
