package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.store.read.ElementKind;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;

/** Moves each vertex to its neighbours by ways that each have their own direction. */
public record Follow(List<Way> ways) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    // Only the store's own vertices have ways to follow.
    Operator vertices =
        Filter.keeping(
            input,
            (cell, value, trail) -> Cells.isVertex(cell) && !ways.isEmpty(),
            scope.execution());
    Hop hop = new Hop(Direction.BOTH, List.of(), ElementKind.VERTEX, /* distinct= */ false);
    return new HopOperator(hop, Lanes.of(ways), vertices, scope.execution(), demand);
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public String toString() {
    return "follow" + ways;
  }
}
