package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/**
 * Moves each row to a new edge. Its ends and its properties are computed from that row.
 *
 * @param from gives a live vertex, as does {@code to}
 */
public record Connect(
    String label, Expr from, Expr to, List<String> keys, List<Expr> exprs, NewIds ids)
    implements WholeStreamStage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return new WriteOperator(input, scope, parts()) {
      @Override
      void write(long cell, @Nullable Trail trail, @Nullable Object[] values, Rows out) {
        Vertex source = (Vertex) Objects.requireNonNull(values[keys.size()]);
        Vertex target = (Vertex) Objects.requireNonNull(values[keys.size() + 1]);
        execution.addMoved(
            out,
            source.addEdge(
                label, target, ids.addTo(keyValues(keys, Arrays.copyOf(values, keys.size())))),
            1,
            trail);
      }
    };
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public List<Expr> parts() {
    List<Expr> parts = new ArrayList<>(exprs);
    Collections.addAll(parts, from, to);
    return parts;
  }

  @Override
  public String toString() {
    return "connect(" + label + "," + from + "->" + to + "," + keys + "=" + exprs + ")";
  }
}
