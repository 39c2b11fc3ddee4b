package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.expand.AdjacencyLists;
import io.tendrilgraph.process.exec.operator.CustomStage;
import io.tendrilgraph.process.exec.operator.DistinctSource;
import io.tendrilgraph.process.exec.operator.ExpandingOperator;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.SeenSet;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.loop.RouteSlot;
import io.tendrilgraph.process.plan.loop.Steps;
import io.tendrilgraph.process.plan.loop.Walk;
import io.tendrilgraph.process.plan.loop.Weight;
import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One step of a walk whose rows carry routes, if the walk's rules for a path allow it. */
record RouteStep(Walk walk, PathGuard guard) implements CustomStage {
  @Override
  public Operator open(Operator input, Scope scope, Demand demand) {
    return walk.steps() instanceof Steps.Edges edges
        ? new AlongEdges(this, AdjacencyLists.of(edges.selectors()), input, scope, demand)
        : new ToResults(this, input, scope, demand);
  }

  @Override
  public String toString() {
    return "stride" + walk.steps();
  }

  private abstract static class Striding extends ExpandingOperator {
    final PathGuard guard;
    private final RouteSlot slot;

    Striding(RouteStep stride, Operator input, Scope scope, Demand demand) {
      super(input, scope.execution(), demand);
      guard = stride.guard();
      slot = stride.walk().route();
    }

    final Route route() {
      return Route.onTopOf(input.path());
    }

    final void add(Batch out, Route longer, long bulk) {
      PathNode outer = Objects.requireNonNull(input.path()).previous();
      out.add(longer.cell, longer.value, bulk, longer.bindTo(slot, outer));
    }
  }

  private static final class AlongEdges extends Striding implements DistinctSource {
    private final AdjacencyLists lists;
    private final @Nullable Weight weight;
    private final ResolvedName weightKey;
    private final AdjacencyCursor cursor = new AdjacencyCursor();
    private final Refs vertices = new Refs();
    private final @Nullable Refs edges;
    private @Nullable SeenSet seen;
    private int list;

    AlongEdges(RouteStep stride, AdjacencyLists lists, Operator input, Scope scope, Demand demand) {
      super(stride, input, scope, demand);
      Walk walk = stride.walk();
      this.lists = lists;
      weight = walk.weight();
      weightKey = new ResolvedName(weight == null ? "" : weight.key());
      edges = walk.notesEdges() ? new Refs() : null;
    }

    private double weigh(GraphReader reader, long edge, Weight by) {
      double weight =
          reader.value(ElementKind.EDGE, edge, weightKey.id(reader)) instanceof Number number
                  && !Double.isNaN(number.doubleValue())
              ? number.doubleValue()
              : by.fallback();
      if (weight < 0) {
        throw QueryException.invalid(
            "The edge "
                + reader.id(ElementKind.EDGE, edge)
                + " has the negative weight "
                + weight
                + " under '"
                + by.key()
                + "', so no path is sure to be the cheapest.");
      }
      return weight;
    }

    @Override
    public void skipSeen(SeenSet newSeen) {
      seen = newSeen;
    }

    @Override
    protected void begin() {
      list = 0;
      cursor.finish();
      guard.leave(route());
    }

    @Override
    protected boolean expand(Batch out) {
      if (!Cells.isVertex(input.cell()) || lists.count() == 0) {
        return false;
      }
      GraphReader reader = execution.reader();
      if (cursor.done()) {
        lists.open(reader, list++, input.cell(), cursor);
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
          double cost = weight == null ? 0 : route.cost + weigh(reader, edge, weight);
          add(out, new Route(route, edge, vertex, null, cost), seen == null ? input.bulk() : 1);
        }
      }
      return list < lists.count() || !cursor.done();
    }
  }

  private static final class ToResults extends Striding {
    private final Subquery step;
    private @Nullable Operator results;

    ToResults(RouteStep stride, Operator input, Scope scope, Demand demand) {
      super(stride, input, scope, demand);
      step = new Subquery(((Steps.Results) stride.walk().steps()).plan(), scope, Demand.EXACT);
    }

    @Override
    protected void begin() {
      guard.leave(route());
      results = step.from(input.cell(), input.value(), 1, input.path());
    }

    @Override
    protected boolean expand(Batch out) {
      Batch rows = Objects.requireNonNull(results).next();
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
