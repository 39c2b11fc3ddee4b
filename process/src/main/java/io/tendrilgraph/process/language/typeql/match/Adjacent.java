package io.tendrilgraph.process.language.typeql.match;

import io.tendrilgraph.process.exec.operator.CustomCondition;
import io.tendrilgraph.process.exec.operator.Evaluator;
import io.tendrilgraph.process.exec.operator.Execution;
import io.tendrilgraph.process.exec.operator.RowTest;
import io.tendrilgraph.process.exec.operator.Scope;
import io.tendrilgraph.process.plan.Expr;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ResolvedName;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Holds when an edge leads from one vertex to another.
 *
 * @param label null for any
 */
public record Adjacent(Expr from, @Nullable String label, Expr to) implements CustomCondition {
  /** Finds the edges between two vertices, from the end that has fewer. */
  public static final class Finder {
    private final AdjacencyCursor cursor = new AdjacencyCursor();
    private final Refs ends = new Refs();
    private final Refs edges = new Refs();

    /**
     * Gives each edge to {@code found}, or with null looks for one. Returns whether there is any.
     */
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

  @Override
  public RowTest compile(Scope scope) {
    Execution execution = scope.execution();
    Evaluator fromOf = scope.compile(from);
    Evaluator toOf = scope.compile(to);
    ResolvedName name = label == null ? null : new ResolvedName(label);
    Finder finder = new Finder();
    return (cell, value, path) -> {
      long start = execution.cellOf(fromOf.evaluate(cell, value, path));
      long end = execution.cellOf(toOf.evaluate(cell, value, path));
      GraphReader reader = execution.reader();
      return Cells.isVertex(start)
          && Cells.isVertex(end)
          && finder.find(
              reader, start, name == null ? GraphReader.ANY : name.id(reader), end, null);
    };
  }

  @Override
  public String toString() {
    return from + " -" + Objects.toString(label, "") + "-> " + to;
  }
}
