package io.tendrilgraph.process.exec.expand;

import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.expr.Adjacent;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the edges from one vertex to another, reading the end that has fewer. */
public final class EdgeFinder {
  private final AdjacencyCursor cursor = new AdjacencyCursor();
  private final Refs ends = new Refs();
  private final Refs edges = new Refs();

  static RowTest adjacent(Adjacent node, Scope scope) {
    Execution execution = scope.execution();
    Evaluator from = scope.compile(node.from());
    Evaluator to = scope.compile(node.to());
    ResolvedName label = node.label() == null ? null : new ResolvedName(node.label());
    EdgeFinder finder = new EdgeFinder();
    return (cell, value, path) -> {
      long start = execution.cellOf(from.evaluate(cell, value, path));
      long end = execution.cellOf(to.evaluate(cell, value, path));
      GraphReader reader = execution.reader();
      return Cells.isVertex(start)
          && Cells.isVertex(end)
          && finder.find(
              reader, start, label == null ? GraphReader.ANY : label.id(reader), end, null);
    };
  }

  /** Gives each edge to {@code found}, or with null stops at one. Returns whether there is any. */
  public boolean find(
      GraphReader reader, long from, int label, long to, @Nullable LongConsumer found) {
    boolean forwards = reader.outDegree(from, label) <= reader.inDegree(to, label);
    if (forwards) {
      cursor.openOutgoing(from, label);
    } else {
      cursor.openIncoming(to, label);
    }
    long far = forwards ? to : from;
    boolean any = false;
    while (!cursor.done() && !(any && found == null)) {
      ends.clear();
      edges.clear();
      reader.adjacent(cursor, ends, found == null ? null : edges);
      for (int i = 0; i < ends.size(); i++) {
        if (ends.get(i) == far) {
          any = true;
          if (found != null) {
            found.accept(edges.get(i));
          }
        }
      }
    }
    return any;
  }
}
