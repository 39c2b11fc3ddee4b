package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.plan.loop.RoutePart;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.ArrayList;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ImmutablePath;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.MutablePath;
import org.jspecify.annotations.Nullable;

/** Evaluates a {@link RoutePart}. */
final class RoutePartEvaluator implements Evaluator {
  /** TinkerPop's immutable path is the cheaper to make, but takes quadratic time to read. */
  private static final int LONGEST_IMMUTABLE = 64;

  private final RoutePart.Kind kind;
  private final Execution execution;
  private final Evaluator route;

  RoutePartEvaluator(RoutePart part, Scope scope) {
    kind = part.kind();
    execution = scope.execution();
    route = scope.compile(part.route());
  }

  @Override
  public Object evaluate(long cell, @Nullable Object value, @Nullable PathNode rowPath) {
    if (!(route.evaluate(cell, value, rowPath) instanceof Route last)) {
      return Expr.NOTHING;
    }
    return switch (kind) {
      case DEPTH -> Long.valueOf(last.depth);
      case EDGE ->
          last.edge == GraphReader.NONE
              ? Expr.NOTHING
              : new ElementRef(Cells.of(ElementKind.EDGE, last.edge));
      case VERTICES, EDGES -> objects(last);
      case PATH -> toPath(objects(last));
    };
  }

  private List<@Nullable Object> objects(Route last) {
    List<@Nullable Object> objects = new ArrayList<>();
    for (Route step : last.steps()) {
      if (kind != RoutePart.Kind.VERTICES && step.edge != GraphReader.NONE) {
        objects.add(execution.element(Cells.of(ElementKind.EDGE, step.edge)));
      }
      if (kind != RoutePart.Kind.EDGES) {
        objects.add(execution.object(step.cell, step.value));
      }
    }
    return objects;
  }

  private static Path toPath(List<@Nullable Object> objects) {
    Path path = objects.size() > LONGEST_IMMUTABLE ? MutablePath.make() : ImmutablePath.make();
    for (Object object : objects) {
      path = path.extend(object, PathNode.NO_LABELS);
    }
    return path;
  }
}
