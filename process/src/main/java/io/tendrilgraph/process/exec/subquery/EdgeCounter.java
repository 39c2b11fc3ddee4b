package io.tendrilgraph.process.exec.subquery;

import io.tendrilgraph.process.exec.expand.AdjacencyLists;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.GraphWatch;
import io.tendrilgraph.process.exec.operator.MemoryBudget;
import io.tendrilgraph.process.plan.stage.Hop;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Counts the ways in which a hop leads from one vertex to another. It reads the shorter of the two
 * adjacency lists. Once the searches that share one end have cost as much as that end's list, it
 * hashes the list and probes it: so the last edge of a cycle is an intersection of two lists.
 */
public final class EdgeCounter {
  /** What opening a list costs, in edges read. */
  private static final int OPENING_COST = 16;

  private static final int BYTES_PER_NEIGHBOUR = 32;

  private final Execution execution;
  private final GraphWatch graph;
  private final AdjacencyCursor cursor = new AdjacencyCursor();
  private final Refs run = new Refs();
  private final End start;
  private final End goal;

  public EdgeCounter(Hop hop, Execution execution) {
    this.execution = execution;
    graph = new GraphWatch(execution);
    AdjacencyLists lists = AdjacencyLists.of(hop.direction(), hop.labels());
    start = new End(lists);
    goal = new End(lists.reversed());
  }

  public long count(long from, long to) {
    if (graph.hasChanged()) {
      start.moveTo(GraphReader.NONE);
      goal.moveTo(GraphReader.NONE);
    }
    start.moveTo(from);
    goal.moveTo(to);
    if (goal.neighbours != null) {
      return goal.neighbours.get(from);
    }
    if (start.neighbours != null) {
      return start.neighbours.get(to);
    }
    boolean forwards = start.degree() <= goal.degree();
    long cost = OPENING_COST + Math.min(start.degree(), goal.degree());
    long count = forwards ? start.search(to) : goal.search(from);
    goal.spend(cost);
    start.spend(cost);
    return count;
  }

  /** One end of the searches, and what is known of it while it stays the same. */
  private final class End {
    private final AdjacencyLists lists;
    private final MemoryBudget.SpareReservation reservation = execution.budget().openSpare();
    private long vertex = GraphReader.NONE;
    private long degree;
    private long spent;
    private @Nullable Long2IntOpenHashMap neighbours;

    End(AdjacencyLists lists) {
      this.lists = lists;
    }

    void moveTo(long newVertex) {
      if (newVertex != vertex) {
        vertex = newVertex;
        degree = -1;
        spent = 0;
        if (neighbours != null) {
          neighbours = null;
          reservation.release();
        }
      }
    }

    long degree() {
      if (degree < 0) {
        degree = lists.estimateDegree(execution.reader(), vertex);
      }
      return degree;
    }

    long search(long other) {
      long count = 0;
      for (int list = 0; degree > 0 && list < lists.count(); list++) {
        for (lists.open(execution.reader(), list, vertex, cursor); readRun(); ) {
          for (int i = 0; i < run.size(); i++) {
            count += run.get(i) == other ? 1 : 0;
          }
        }
      }
      return count;
    }

    void spend(long cost) {
      boolean recurs = spent > 0;
      spent += cost;
      if (recurs && spent >= 2 * degree && reservation.trySet(BYTES_PER_NEIGHBOUR * degree)) {
        Long2IntOpenHashMap counts = new Long2IntOpenHashMap((int) degree, Hash.FAST_LOAD_FACTOR);
        for (int list = 0; list < lists.count(); list++) {
          for (lists.open(execution.reader(), list, vertex, cursor); readRun(); ) {
            for (int i = 0; i < run.size(); i++) {
              counts.addTo(run.get(i), 1);
            }
          }
        }
        neighbours = counts;
      }
    }

    private boolean readRun() {
      if (cursor.done()) {
        return false;
      }
      execution.poll();
      run.clear();
      execution.reader().adjacent(cursor, run, null);
      return true;
    }
  }
}
