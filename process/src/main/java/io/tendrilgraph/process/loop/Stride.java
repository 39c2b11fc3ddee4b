package io.tendrilgraph.process.loop;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Name;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.SeenSet;
import io.tendrilgraph.process.engine.Stage;
import io.tendrilgraph.process.engine.Subquery;
import io.tendrilgraph.process.row.Bulks;
import io.tendrilgraph.process.row.Cells;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import io.tendrilgraph.process.stage.ExpandingOperator;
import io.tendrilgraph.process.stage.Lanes;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One step of a walk whose rows carry routes, if the walk's rules for a path allow it. */
record Stride(Walk walk, PathGuard guard) implements Stage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return walk.steps() instanceof Steps.Edges edges
        ? new AlongEdges(this, Lanes.of(edges.ways()), input, scope, demand)
        : new ToResults(this, input, scope, demand);
  }

  @Override
  public String toString() {
    return "stride" + walk.steps();
  }

  private abstract static class Striding extends ExpandingOperator {
    final PathGuard guard;
    private final RouteSlot slot;

    Striding(Stride stride, Operator input, Scope scope, Demand demand) {
      super(input, scope.execution(), demand);
      guard = stride.guard();
      slot = stride.walk().route();
    }

    final Route route() {
      return Route.onTopOf(input.trail());
    }

    final void add(Rows out, Route longer, long bulk) {
      Trail outer = Objects.requireNonNull(input.trail()).previous();
      out.add(longer.cell, longer.value, bulk, slot.bind(outer, longer));
    }
  }

  private static final class AlongEdges extends Striding {
    private final Lanes lanes;
    private final @Nullable Weight weight;
    private final Name weightKey;
    private final AdjacencyCursor cursor = new AdjacencyCursor();
    private final Refs vertices = new Refs();
    private final @Nullable Refs edges;
    private @Nullable SeenSet seen;
    private int lane;

    AlongEdges(Stride stride, Lanes lanes, Operator input, Scope scope, Demand demand) {
      super(stride, input, scope, demand);
      Walk walk = stride.walk();
      this.lanes = lanes;
      weight = walk.weight();
      weightKey = new Name(weight == null ? "" : weight.key());
      edges = walk.notesEdges() ? new Refs() : null;
    }

    @Override
    public boolean dedupWith(SeenSet newSeen) {
      seen = newSeen;
      return true;
    }

    @Override
    protected void begin() {
      lane = 0;
      cursor.finish();
      guard.leave(route());
    }

    @Override
    protected boolean expand(Rows out) {
      if (!Cells.isVertex(input.cell()) || lanes.count() == 0) {
        return false;
      }
      GraphReader reader = execution.reader();
      if (cursor.done()) {
        lanes.open(reader, lane++, input.cell(), cursor);
      }
      vertices.clear();
      if (edges != null) {
        edges.clear();
      }
      reader.adjacent(cursor, vertices, edges);
      Route route = route();
      for (int i = 0; i < vertices.size(); i++) {
        long vertex = vertices.get(i);
        long edge = edges == null ? GraphReader.NONE : edges.get(i);
        if (guard.allows(route, edge, vertex) && (seen == null || seen.addElement(vertex))) {
          double cost = weight == null ? 0 : route.cost + weight.of(reader, edge, weightKey);
          add(out, new Route(route, edge, vertex, null, cost), seen == null ? input.bulk() : 1);
        }
      }
      return lane < lanes.count() || !cursor.done();
    }
  }

  private static final class ToResults extends Striding {
    private final Subquery step;
    private @Nullable Operator results;

    ToResults(Stride stride, Operator input, Scope scope, Demand demand) {
      super(stride, input, scope, demand);
      step = new Subquery(((Steps.Results) stride.walk().steps()).plan(), scope, Demand.EXACT);
    }

    @Override
    protected void begin() {
      guard.leave(route());
      results = step.from(input.cell(), input.value(), 1, input.trail());
    }

    @Override
    protected boolean expand(Rows out) {
      Rows rows = Objects.requireNonNull(results).next();
      for (int row = 0; rows != null && row < rows.size(); row++) {
        if (guard.allows(route(), GraphReader.NONE, rows.cell(row))) {
          Route longer = new Route(route(), GraphReader.NONE, rows.cell(row), rows.value(row), 0);
          add(out, longer, Bulks.multiply(input.bulk(), rows.bulk(row)));
        }
      }
      return rows != null;
    }
  }
}
