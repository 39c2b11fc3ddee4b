package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.Trait;
import io.tendrilgraph.process.plan.expr.PathOf;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ImmutablePath;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates a {@link PathOf}. Rows that come together mostly share all but their last node, so the
 * shared part is made once.
 */
final class PathEvaluator implements Evaluator {

  private final Execution execution;
  private final Evaluator[] ring;
  private final boolean readsPlaceOnly;
  private @Nullable PathNode past;
  private @Nullable Path pastPath = ImmutablePath.make();
  private int pastLength;

  PathEvaluator(PathOf node, Scope scope) {
    execution = scope.execution();
    ring = scope.compileAll(node.ring());
    readsPlaceOnly =
        node.ring().stream().noneMatch(by -> by.has(Trait.READS_PATH) || by.has(Trait.MAY_NOT_END));
  }

  @Override
  public Object evaluate(long cell, @Nullable Object value, @Nullable PathNode rowPath) {
    if (rowPath == null) {
      return ImmutablePath.make();
    }
    Path path = extend(pathBefore(rowPath), rowPath, pastLength);
    return path == null ? Expr.NOTHING : path;
  }

  @Override
  public boolean gainsByBatch() {
    return ring.length == 1 && readsPlaceOnly && ring[0].gainsByBatch();
  }

  @Override
  public void evaluateAll(Batch rows, @Nullable Object[] results) {
    if (!gainsByBatch() || !endOnTheirPaths(rows)) {
      Evaluator.super.evaluateAll(rows, results);
      return;
    }
    ring[0].evaluateAll(rows, results);
    for (int row = 0; row < rows.size(); row++) {
      PathNode rowPath = Objects.requireNonNull(rows.path(row));
      Path before = pathBefore(rowPath);
      results[row] =
          before == null || results[row] == Expr.NOTHING
              ? Expr.NOTHING
              : before.extend(execution.object(results[row]), rowPath.labels());
    }
  }

  /** Whether each row stands on an element that is also the last place of its path. */
  private static boolean endOnTheirPaths(Batch rows) {
    for (int row = 0; row < rows.size(); row++) {
      PathNode rowPath = rows.path(row);
      if (rowPath == null || rowPath.cell() != rows.cell(row) || rowPath.cell() == Cells.VALUE) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Path pathBefore(PathNode last) {
    if (last.previous() != past) {
      past = last.previous();
      pastPath = ImmutablePath.make();
      pastLength = 0;
      for (PathNode place : PathNode.places(past)) {
        pastPath = extend(pastPath, place, pastLength++);
      }
    }
    return pastPath;
  }

  /** Null stands for a path with a place that has nothing to show. */
  private @Nullable Path extend(@Nullable Path path, PathNode place, int position) {
    if (path == null) {
      return null;
    }
    if (ring.length == 0) {
      return path.extend(execution.objectAt(place), place.labels());
    }
    Evaluator shower = ring[ring.length == 1 ? 0 : position % ring.length];
    PathNode alone = readsPlaceOnly ? null : execution.moved(null, place.cell(), place.value());
    Object shown = shower.evaluate(place.cell(), place.value(), alone);
    return shown == Expr.NOTHING ? null : path.extend(execution.object(shown), place.labels());
  }
}
