package io.tendrilgraph.process.loop;

import io.tendrilgraph.process.engine.Demand;
import io.tendrilgraph.process.engine.Operator;
import io.tendrilgraph.process.engine.Plan;
import io.tendrilgraph.process.engine.RowReader;
import io.tendrilgraph.process.engine.Scope;
import io.tendrilgraph.process.engine.Subquery;
import io.tendrilgraph.process.row.Rows;
import io.tendrilgraph.process.row.Trail;
import java.util.Objects;
import java.util.PriorityQueue;

/** A queue of rows by the cost of their routes and then by their depth, as in Dijkstra's search. */
final class CheapestFirst implements Agenda {
  private record Waiting(Route route, long bulk, Trail trail, long arrival) {}

  private final PriorityQueue<Waiting> queue = new PriorityQueue<>(CheapestFirst::compare);
  private final Subquery body;
  private long arrivals;

  CheapestFirst(Plan body, Scope scope) {
    this.body = new Subquery(body, scope, Demand.EXACT);
  }

  private static int compare(Waiting a, Waiting b) {
    int order = Double.compare(a.route.cost, b.route.cost);
    order = order != 0 ? order : Integer.compare(a.route.depth, b.route.depth);
    return order != 0 ? order : Long.compare(a.arrival, b.arrival);
  }

  @Override
  public void addResultsOf(Rows rows, int row, int depth) {
    Operator results = body.from(rows.cell(row), rows.value(row), rows.bulk(row), rows.trail(row));
    for (RowReader found = new RowReader(results); found.advance(); ) {
      Trail trail = Objects.requireNonNull(found.trail());
      queue.add(new Waiting(Route.onTopOf(trail), found.bulk(), trail, arrivals++));
    }
  }

  @Override
  public int take(Rows into) {
    Waiting next = queue.poll();
    if (next == null) {
      return -1;
    }
    into.add(next.route.cell, next.route.value, next.bulk, next.trail);
    return next.route.depth;
  }

  @Override
  public long bytes() {
    return queue.size() * (Route.BYTES + 48L);
  }

  @Override
  public void clear() {
    queue.clear();
  }
}
