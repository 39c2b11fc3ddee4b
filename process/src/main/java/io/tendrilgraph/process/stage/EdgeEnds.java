package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Locale;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;

/** Moves each edge to the vertex it leaves, the one it reaches, or both in that order. */
public record EdgeEnds(Direction direction) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new ExpandingOperator(input, scope.execution(), demand) {
      @Override
      protected boolean expand(Rows out) {
        if (!Cells.isEdge(input.cell())) {
          Edge edge = (Edge) Objects.requireNonNull(execution.object(input.cell(), input.value()));
          edge.vertices(direction)
              .forEachRemaining(end -> execution.addMoved(out, end, input.bulk(), input.trail()));
          return false;
        }
        long edge = Cells.ref(input.cell());
        if (direction != Direction.IN) {
          add(out, execution.reader().outVertex(edge));
        }
        if (direction != Direction.OUT) {
          add(out, execution.reader().inVertex(edge));
        }
        return false;
      }

      private void add(Rows out, long vertex) {
        if (vertex != GraphReader.NONE) {
          out.add(vertex, null, input.bulk(), execution.moved(input.trail(), vertex, null));
        }
      }
    };
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public String toString() {
    return direction.name().toLowerCase(Locale.ROOT) + "V";
  }
}
