package io.tendrilgraph.process.loop;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.expr.Expr;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.ElementRef;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ImmutablePath;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.MutablePath;
import org.jspecify.annotations.Nullable;

/** Something that a query reads of a {@link Route}. */
record RoutePart(Expr route, Kind kind) implements Expr {
  /** TinkerPop's immutable path is the cheaper to make, but takes quadratic time to read. */
  private static final int LONGEST_IMMUTABLE = 64;

  enum Kind {
    DEPTH,
    EDGE,
    VERTICES,
    EDGES,
    PATH
  }

  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator routeOf = route.compile(scope);
    return (cell, value, trail) -> {
      if (!(routeOf.evaluate(cell, value, trail) instanceof Route last)) {
        return NOTHING;
      }
      return switch (kind) {
        case DEPTH -> Long.valueOf(last.depth);
        case EDGE ->
            last.edge == GraphReader.NONE
                ? NOTHING
                : new ElementRef(Cells.of(ElementKind.EDGE, last.edge));
        case VERTICES, EDGES -> objects(last, execution);
        case PATH -> path(objects(last, execution));
      };
    };
  }

  private List<@Nullable Object> objects(Route last, Execution execution) {
    List<@Nullable Object> objects = new ArrayList<>();
    for (Route step : last.steps()) {
      if (kind != Kind.VERTICES && step.edge != GraphReader.NONE) {
        objects.add(execution.element(Cells.of(ElementKind.EDGE, step.edge)));
      }
      if (kind != Kind.EDGES) {
        objects.add(execution.object(step.cell, step.value));
      }
    }
    return objects;
  }

  private static Path path(List<@Nullable Object> objects) {
    Path path = objects.size() > LONGEST_IMMUTABLE ? MutablePath.make() : ImmutablePath.make();
    for (Object object : objects) {
      path = path.extend(object, Trail.NO_LABELS);
    }
    return path;
  }

  @Override
  public List<Expr> parts() {
    return List.of(route);
  }

  @Override
  public String toString() {
    return route + "." + kind.name().toLowerCase(Locale.ROOT);
  }
}
