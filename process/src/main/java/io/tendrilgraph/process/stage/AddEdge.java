package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.PlanNode;
import io.tendrilgraph.process.engine.RowReader;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Subquery;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/**
 * Moves each row, which stands on a vertex, to a new edge from there to each target.
 *
 * @param targets a plan with its own source that gives vertices; it runs once, if there are rows
 */
public record AddEdge(String label, Plan targets, List<String> keys, List<Expr> exprs)
    implements WholeStreamStage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    Subquery search = new Subquery(targets, scope, Demand.EXACT);
    return new WriteOperator(input, scope, exprs) {
      private final List<Vertex> ends = new ArrayList<>();

      @Override
      void prepare() {
        ends.clear();
        RowReader found = new RowReader(search.from(Cells.VALUE, null, 1, null));
        while (found.advance()) {
          Vertex end = (Vertex) execution.element(found.cell());
          ends.addAll(Collections.nCopies(Math.toIntExact(found.bulk()), end));
        }
      }

      @Override
      void write(long cell, @Nullable Trail trail, @Nullable Object[] values, Rows out) {
        Vertex source = (Vertex) execution.element(cell);
        for (Vertex end : ends) {
          execution.addMoved(out, source.addEdge(label, end, keyValues(keys, values)), 1, trail);
        }
      }
    };
  }

  @Override
  public boolean moves() {
    return true;
  }

  @Override
  public List<PlanNode> parts() {
    List<PlanNode> parts = new ArrayList<>(exprs);
    parts.add(targets);
    return parts;
  }

  @Override
  public String toString() {
    return "addE(" + label + "," + targets + "," + keys + "=" + exprs + ")";
  }
}
