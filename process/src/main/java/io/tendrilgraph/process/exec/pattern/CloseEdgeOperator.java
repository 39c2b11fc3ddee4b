package io.tendrilgraph.process.exec.pattern;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.InPlaceOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.subquery.EdgeCounter;
import io.tendrilgraph.process.plan.pattern.CloseEdge;
import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import java.util.Iterator;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;
import org.jspecify.annotations.Nullable;

/** Runs a {@link CloseEdge}. Parallel edges multiply a row's bulk. */
final class CloseEdgeOperator extends InPlaceOperator {
  private final CloseEdge stage;
  private final Execution execution;
  private final EdgeCounter edges;

  CloseEdgeOperator(CloseEdge stage, Operator input, Execution execution) {
    super(input, execution);
    this.stage = stage;
    this.execution = execution;
    edges = new EdgeCounter(stage.hop(), execution);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // The rows of one hop share their path.
  protected void change(Batch rows) {
    execution.poll();
    PathNode path = null;
    PathNode other = null;
    int kept = 0;
    for (int row = 0; row < rows.size(); row++) {
      if (other == null || rows.path(row) != path) {
        path = rows.path(row);
        other = Objects.requireNonNull(PathNode.last(path, stage.label()));
      }
      long ways = ways(rows, row, other);
      if (ways > 0) {
        rows.setBulk(row, Bulks.multiply(rows.bulk(row), ways));
        rows.keep(row, kept++);
      }
    }
    rows.truncate(kept);
  }

  private long ways(Batch rows, int row, PathNode other) {
    long cell = rows.cell(row);
    if (Cells.isVertex(cell) && Cells.isVertex(other.cell())) {
      return stage.fromLabel() ? edges.count(other.cell(), cell) : edges.count(cell, other.cell());
    }
    Object here = execution.object(cell, rows.value(row));
    Object there = execution.objectAt(other);
    return stage.fromLabel() ? waysBetweenObjects(there, here) : waysBetweenObjects(here, there);
  }

  /**
   * A vertex from outside the store answers for itself; any other start fails as it would in stock.
   */
  private long waysBetweenObjects(@Nullable Object from, @Nullable Object to) {
    Iterator<Vertex> neighbours =
        ((Vertex) Objects.requireNonNull(from))
            .vertices(stage.hop().direction(), stage.hop().labels().toArray(new String[0]));
    return IteratorUtils.count(IteratorUtils.filter(neighbours, vertex -> vertex.equals(to)));
  }
}
