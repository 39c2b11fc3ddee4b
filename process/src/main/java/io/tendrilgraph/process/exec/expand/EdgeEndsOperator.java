package io.tendrilgraph.process.exec.expand;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.stage.EdgeEnds;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;

/** Runs an {@link EdgeEnds}. */
final class EdgeEndsOperator extends ExpandingOperator {
  private final Direction direction;

  EdgeEndsOperator(EdgeEnds stage, Operator input, Scope scope, Demand demand) {
    super(input, scope.execution(), demand);
    direction = stage.direction();
  }

  @Override
  protected boolean expand(Batch out) {
    if (!Cells.isEdge(input.cell())) {
      Edge edge = (Edge) Objects.requireNonNull(execution.object(input.cell(), input.value()));
      edge.vertices(direction)
          .forEachRemaining(end -> execution.addMoved(out, end, input.bulk(), input.path()));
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

  private void add(Batch out, long vertex) {
    if (vertex != GraphReader.NONE) {
      out.add(vertex, null, input.bulk(), execution.moved(input.path(), vertex, null));
    }
  }
}
