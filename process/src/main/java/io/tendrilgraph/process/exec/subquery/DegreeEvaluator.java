package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
import io.tendrilgraph.process.exec.expand.AdjacencyLists;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.Refs;
import org.jspecify.annotations.Nullable;

/** The count of one hop, read from the vertex's degrees with no plan run. */
final class DegreeEvaluator implements Evaluator.Pure {
  private final AdjacencyLists lists;
  private final long most;
  private final Execution execution;

  /** For the rows that are not on a vertex of the store. */
  private final Evaluator general;

  private @Nullable Refs vertices;

  /** Counts no further than {@code most}. */
  DegreeEvaluator(Hop hop, long most, Evaluator general, Execution execution) {
    lists = AdjacencyLists.of(hop.direction(), hop.labels());
    this.most = most;
    this.general = general;
    this.execution = execution;
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    return Cells.isVertex(cell)
        ? (Object) Math.min(most, lists.degree(execution.reader(), cell))
        : general.evaluate(cell, value, path);
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    if (vertices == null) {
      vertices = new Refs();
    }
    if (rows.copyRefs(vertices) != ElementKind.VERTEX) {
      Evaluator.Pure.super.evaluateBatch(rows, out);
      return;
    }
    long[] degrees = out.bits();
    out.fillType(0, rows.size(), Column.LONG);
    lists.degrees(execution.reader(), vertices, degrees);
    for (int row = 0; row < rows.size(); row++) {
      degrees[row] = Math.min(most, degrees[row]);
    }
  }
}
