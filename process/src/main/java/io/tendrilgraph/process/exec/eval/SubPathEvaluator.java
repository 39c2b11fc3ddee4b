package io.tendrilgraph.process.exec.eval;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.expr.SubPath;
import io.tendrilgraph.process.value.PathNode;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link SubPath}. */
final class SubPathEvaluator implements Evaluator {
  private final SubPath node;
  private final Evaluator body;

  SubPathEvaluator(SubPath node, Scope scope) {
    this.node = node;
    body = scope.compile(node.expr());
  }

  @Override
  public @Nullable Object evaluate(long cell, @Nullable Object value, @Nullable PathNode path) {
    return body.evaluate(cell, value, cut(path));
  }

  @Override
  public boolean isPure() {
    return body.isPure();
  }

  @SuppressWarnings("ReferenceEquality") // Equal places are still different places.
  private @Nullable PathNode cut(@Nullable PathNode path) {
    PathNode first = node.from() == null ? null : PathNode.last(path, node.from());
    if (node.from() != null && first == null) {
      throw Path.Exceptions.couldNotLocatePathFromLabel(node.from());
    }
    PathNode last = node.to() == null ? path : PathNode.last(path, node.to());
    if (node.to() != null && last == null) {
      throw Path.Exceptions.couldNotLocatePathToLabel(node.to());
    }
    if (first == null) {
      return last;
    }
    PathNode part = null;
    for (PathNode place : PathNode.places(last)) {
      if (part != null || place == first) {
        part = PathNode.extend(part, place.cell(), place.value(), place.labels());
      }
    }
    if (part == null) {
      throw Path.Exceptions.couldNotIsolatedSubPath(node.from(), node.to());
    }
    return part;
  }
}
