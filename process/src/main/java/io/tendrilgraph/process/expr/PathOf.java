package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Trail;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ImmutablePath;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.MutablePath;

/**
 * The row's path, its places shown by the expressions of {@code ring} in turn, if there are any.
 */
public record PathOf(List<Expr> ring) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator[] evaluators = Expr.compileAll(ring, scope);
    if (evaluators.length == 0) {
      return (cell, value, trail) -> {
        Path path = ImmutablePath.make();
        for (Trail place : Trail.places(trail)) {
          path = path.extend(execution.objectAt(place), place.labels());
        }
        return path;
      };
    }
    return (cell, value, trail) -> {
      Path path = MutablePath.make();
      Trail[] places = Trail.places(trail);
      for (int i = 0; i < places.length; i++) {
        Trail place = places[i];
        Object shown =
            evaluators[i % evaluators.length].evaluate(
                place.cell(), place.value(), execution.moved(null, place.cell(), place.value()));
        if (shown == NOTHING) {
          return NOTHING;
        }
        path.extend(execution.object(shown), place.labels());
      }
      return path;
    };
  }

  @Override
  public List<Expr> parts() {
    return ring;
  }

  @Override
  public String toString() {
    return ring.isEmpty() ? "path" : "path" + ring;
  }
}
