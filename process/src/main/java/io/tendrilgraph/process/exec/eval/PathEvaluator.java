package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.batch.Column;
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
 * Evaluates a {@link PathOf}. Consecutive rows mostly share all but their last node, so that prefix
 * is converted once, unless a modulator could notice.
 */
final class PathEvaluator implements Evaluator {
  private final Execution execution;

  /** The {@code by()} modulators, applied in turn. */
  private final Evaluator[] ring;

  private final boolean ringIgnoresPath;
  private final boolean sharesPrefixes;

  // The last prefix, and what it was converted to: null if one of its nodes had no result.
  private @Nullable PathNode prefix;
  private @Nullable Path prefixPath = ImmutablePath.make();
  private int prefixLength;

  PathEvaluator(PathOf node, Scope scope) {
    execution = scope.execution();
    ring = scope.compileAll(node.ring());
    ringIgnoresPath =
        node.ring().stream().noneMatch(by -> by.has(Trait.READS_PATH) || by.has(Trait.MAY_NOT_END));
    sharesPrefixes = !node.has(Trait.VOLATILE) && !node.has(Trait.WRITES);
  }

  @Override
  public Object evaluate(long cell, @Nullable Object value, @Nullable PathNode rowPath) {
    if (rowPath == null) {
      return ImmutablePath.make();
    }
    Path path = extend(pathBefore(rowPath), rowPath, prefixLength);
    return path == null ? Expr.NOTHING : path;
  }

  @Override
  public boolean isPure() {
    return Evaluator.areAllPure(ring);
  }

  @Override
  public void evaluateBatch(Batch rows, Column out) {
    if (ring.length != 1
        || !sharesPrefixes
        || !ringIgnoresPath
        || !pathsEndAtCurrentElement(rows)) {
      Evaluator.super.evaluateBatch(rows, out);
      return;
    }
    ring[0].evaluateBatch(rows, out);
    for (int row = 0; row < rows.size(); row++) {
      PathNode rowPath = Objects.requireNonNull(rows.path(row));
      Path before = pathBefore(rowPath);
      if (before == null || out.type(row) == Column.ABSENT) {
        out.setAbsent(row);
      } else {
        out.setObject(row, before.extend(execution.object(out.get(row)), rowPath.labels()));
      }
    }
  }

  private static boolean pathsEndAtCurrentElement(Batch rows) {
    for (int row = 0; row < rows.size(); row++) {
      PathNode rowPath = rows.path(row);
      if (rowPath == null || rowPath.cell() != rows.cell(row) || rowPath.cell() == Cells.VALUE) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Path pathBefore(PathNode last) {
    if (!sharesPrefixes || last.previous() != prefix) {
      // The fields change last, so that a modulator that fails leaves no partial prefix behind.
      Path path = ImmutablePath.make();
      int length = 0;
      for (PathNode node : PathNode.places(last.previous())) {
        path = extend(path, node, length++);
      }
      prefix = last.previous();
      prefixPath = path;
      prefixLength = length;
    }
    return prefixPath;
  }

  /** Returns null if the path is null, or the modulator has no result for the node. */
  private @Nullable Path extend(@Nullable Path path, PathNode node, int position) {
    if (path == null) {
      return null;
    }
    if (ring.length == 0) {
      return path.extend(execution.objectAt(node), node.labels());
    }
    Evaluator modulator = ring[ring.length == 1 ? 0 : position % ring.length];
    PathNode alone = ringIgnoresPath ? null : execution.moved(null, node.cell(), node.value());
    Object result = modulator.evaluate(node.cell(), node.value(), alone);
    return result == Expr.NOTHING ? null : path.extend(execution.object(result), node.labels());
  }
}
