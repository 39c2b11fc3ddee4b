package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/** Moves each row to a new vertex, whose properties are computed from that row. */
public record AddVertex(String label, List<String> keys, List<Expr> exprs, NewIds ids)
    implements WholeStreamStage {
  public AddVertex(String label, List<String> keys, List<Expr> exprs) {
    this(label, keys, exprs, NewIds.NUMBERS);
  }

  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new WriteOperator(input, scope, exprs) {
      @Override
      void write(long cell, @Nullable Trail trail, @Nullable Object[] values, Rows out) {
        Vertex vertex =
            execution.graph().addVertex(ids.addTo(keyValues(keys, values, T.label, label)));
        execution.addMoved(out, vertex, 1, trail);
      }
    };
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public List<Expr> parts() {
    return exprs;
  }

  @Override
  public String toString() {
    return "addV(" + label + "," + keys + "=" + exprs + ")";
  }
}
