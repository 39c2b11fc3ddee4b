package io.tendrilgraph.process.expr;

import io.tendrilgraph.process.engine.Execution;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import java.util.List;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.Path;
import org.apache.tinkerpop.gremlin.process.traversal.step.util.ImmutablePath;
import org.jspecify.annotations.Nullable;

/**
 * The row's path, its places shown by the expressions of {@code ring} in turn, if there are any.
 */
public record PathOf(List<Expr> ring) implements Expr {
  @Override
  public Evaluator compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator[] evaluators = Expr.compileAll(ring, scope);
    boolean readsPlaceOnly =
        ring.stream().allMatch(by -> by instanceof ByKey || by instanceof ByToken);
    return new Maker(execution, evaluators, readsPlaceOnly);
  }

  /** Rows that come together mostly share all but their last place, so that much is made once. */
  private static final class Maker implements Evaluator {
    private final Execution execution;
    private final Evaluator[] ring;
    private final boolean readsPlaceOnly;
    private @Nullable Trail past;
    private @Nullable Path pastPath = ImmutablePath.make();
    private int pastLength;

    Maker(Execution execution, Evaluator[] ring, boolean readsPlaceOnly) {
      this.readsPlaceOnly = readsPlaceOnly;
      this.execution = execution;
      this.ring = ring;
    }

    @Override
    public Object evaluate(long cell, @Nullable Object value, @Nullable Trail trail) {
      if (trail == null) {
        return ImmutablePath.make();
      }
      Path path = extend(pathBefore(trail), trail, pastLength);
      return path == null ? NOTHING : path;
    }

    @Override
    public boolean gainsByBatch() {
      return ring.length == 1 && readsPlaceOnly && ring[0].gainsByBatch();
    }

    @Override
    public void evaluateAll(Rows rows, @Nullable Object[] results) {
      if (!gainsByBatch() || !endOnTheirTrails(rows)) {
        Evaluator.super.evaluateAll(rows, results);
        return;
      }
      ring[0].evaluateAll(rows, results);
      for (int row = 0; row < rows.size(); row++) {
        Trail trail = Objects.requireNonNull(rows.trail(row));
        Path before = pathBefore(trail);
        results[row] =
            before == null || results[row] == NOTHING
                ? NOTHING
                : before.extend(execution.object(results[row]), trail.labels());
      }
    }

    /** Whether each row stands on an element that is also the last place of its path. */
    private static boolean endOnTheirTrails(Rows rows) {
      for (int row = 0; row < rows.size(); row++) {
        Trail trail = rows.trail(row);
        if (trail == null || trail.cell() != rows.cell(row) || trail.cell() == Cells.VALUE) {
          return false;
        }
      }
      return true;
    }

    private @Nullable Path pathBefore(Trail last) {
      if (last.previous() != past) {
        past = last.previous();
        pastPath = ImmutablePath.make();
        pastLength = 0;
        for (Trail place : Trail.places(past)) {
          pastPath = extend(pastPath, place, pastLength++);
        }
      }
      return pastPath;
    }

    /** Null stands for a path with a place that has nothing to show. */
    private @Nullable Path extend(@Nullable Path path, Trail place, int position) {
      if (path == null) {
        return null;
      }
      if (ring.length == 0) {
        return path.extend(execution.objectAt(place), place.labels());
      }
      Evaluator shower = ring[ring.length == 1 ? 0 : position % ring.length];
      Trail alone = readsPlaceOnly ? null : execution.moved(null, place.cell(), place.value());
      Object shown = shower.evaluate(place.cell(), place.value(), alone);
      return shown == NOTHING ? null : path.extend(execution.object(shown), place.labels());
    }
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
