package io.tendrilgraph.process.exec.stream;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.value.Cells;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.Attachable;

/** Runs an {@link Attach}. */
final class AttachOperator extends InPlaceOperator {
  private final Execution execution;

  AttachOperator(Operator input, Execution execution) {
    super(input, execution);
    this.execution = execution;
  }

  @Override
  protected void change(Batch rows) {
    for (int row = 0; row < rows.size(); row++) {
      if (rows.value(row) instanceof Attachable<?> detached
          && !(detached instanceof VertexProperty<?> property && property.element() == null)) {
        Object attached = attach(detached, execution.graph());
        long cell = execution.cellOf(attached);
        rows.set(row, cell, cell == Cells.VALUE ? attached : null, rows.bulk(row), rows.path(row));
      }
    }
  }

  private static <V> V attach(Attachable<V> detached, Graph graph) {
    return detached.attach(Attachable.Method.get(graph));
  }
}
