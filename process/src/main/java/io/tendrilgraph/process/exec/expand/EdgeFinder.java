package io.tendrilgraph.process.exec.expand;

import io.tendrilgraph.process.error.Interruption;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.expr.Adjacent;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Finds the edges from one vertex to another, reading the end that has fewer. */
public final class EdgeFinder {
  private final EdgeSearch search = new EdgeSearch();
  private final Refs farEnd = new Refs();
  private final Refs run = new Refs();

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
    farEnd.clear();
    farEnd.add(to);
    return find(reader, from, label, farEnd, found);
  }

  /** The same for the edges to any of some vertices, which must be sorted. */
  public boolean find(
      GraphReader reader, long from, int label, Refs to, @Nullable LongConsumer found) {
    search.open(reader, from, /* isOutgoing= */ true, label, to);
    boolean any = false;
    while (!search.done() && !(any && found == null)) {
      Interruption.poll();
      run.clear();
      search.next(reader, found == null ? ElementKind.VERTEX : ElementKind.EDGE, run);
      any |= run.size() > 0;
      for (int i = 0; found != null && i < run.size(); i++) {
        found.accept(run.get(i));
      }
    }
    return any;
  }
}
