package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.ElementRef;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;

/** The end of the row's edge that is not the latest vertex on its path. */
public enum OtherEnd implements Expr {
  INSTANCE;

  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    return (cell, value, trail) -> {
      Trail from = trail == null ? null : trail.previous();
      while (from != null && !Cells.isVertex(from.cell()) && !(from.value() instanceof Vertex)) {
        from = from.previous();
      }
      if (from == null) {
        throw new IllegalStateException(
            "The path history of the traverser does not contain a previous vertex");
      }
      if (!Cells.isEdge(cell) || from.cell() == Cells.VALUE) {
        Edge edge = (Edge) Objects.requireNonNull(execution.object(cell, value));
        return edge.outVertex().equals(execution.objectAt(from))
            ? edge.inVertex()
            : edge.outVertex();
      }
      GraphReader reader = execution.reader();
      long source = reader.outVertex(Cells.ref(cell));
      if (source == GraphReader.NONE) {
        return NOTHING;
      }
      return new ElementRef(source == from.cell() ? reader.inVertex(Cells.ref(cell)) : source);
    };
  }

  @Override
  public String toString() {
    return "otherV";
  }
}
