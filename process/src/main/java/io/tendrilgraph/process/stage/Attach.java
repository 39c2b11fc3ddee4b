package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.Attachable;

/** Puts this graph's own element in the place of a detached one or a reference. */
public enum Attach implements Stage {
  INSTANCE;

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Execution execution = scope.execution();
    return new InPlaceOperator(input, execution) {
      @Override
      protected void change(Rows rows) {
        for (int row = 0; row < rows.size(); row++) {
          if (rows.value(row) instanceof Attachable<?> detached
              && !(detached instanceof VertexProperty<?> property && property.element() == null)) {
            Object attached = attach(detached, execution.graph());
            long cell = execution.cellOf(attached);
            rows.set(
                row, cell, cell == Cells.VALUE ? attached : null, rows.bulk(row), rows.trail(row));
          }
        }
      }
    };
  }

  private static <V> V attach(Attachable<V> detached, Graph graph) {
    return detached.attach(Attachable.Method.get(graph));
  }

  @Override
  public String toString() {
    return "attach";
  }
}
