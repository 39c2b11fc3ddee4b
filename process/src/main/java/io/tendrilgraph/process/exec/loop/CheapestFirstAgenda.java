package io.tendrilgraph.process.exec.loop;

import io.tendrilgraph.process.exec.batch.Batch;
import io.tendrilgraph.process.exec.operator.Operator;
import io.tendrilgraph.process.exec.operator.RowReader;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.exec.operator.Subquery;
import io.tendrilgraph.process.plan.Demand;
import io.tendrilgraph.process.plan.Plan;
import io.tendrilgraph.process.value.PathNode;
import java.util.Objects;
import java.util.PriorityQueue;

/** A queue of rows by the cost of their routes and then by their depth, as in Dijkstra's search. */
final class CheapestFirstAgenda implements Agenda {
  private record Waiting(Route route, long bulk, PathNode path, long arrival) {}

  private final PriorityQueue<Waiting> queue = new PriorityQueue<>(CheapestFirstAgenda::compare);
  private final Subquery body;
  private long arrivals;

  CheapestFirstAgenda(Plan body, Scope scope) {
    this.body = new Subquery(body, scope, Demand.EXACT);
  }

  private static int compare(Waiting a, Waiting b) {
    int order = Double.compare(a.route.cost, b.route.cost);
    order = order != 0 ? order : Integer.compare(a.route.depth, b.route.depth);
    return order != 0 ? order : Long.compare(a.arrival, b.arrival);
  }

  @Override
  public void addResultsOf(Batch rows, int row, int depth) {
    Operator results = body.from(rows.cell(row), rows.value(row), rows.bulk(row), rows.path(row));
    for (RowReader found = new RowReader(results); found.advance(); ) {
      PathNode path = Objects.requireNonNull(found.path());
      queue.add(new Waiting(Route.onTopOf(path), found.bulk(), path, arrivals++));
    }
  }

  @Override
  public int take(Batch into) {
    Waiting next = queue.poll();
    if (next == null) {
      return -1;
    }
    into.add(next.route.cell, next.route.value, next.bulk, next.path);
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
