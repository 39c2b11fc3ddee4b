package io.tendrilgraph.process.exec.expand;

import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/**
 * Reads those edges of one adjacency list that lead to some given vertices, in the list's order.
 * Lists are sorted by label and edge, so they cannot be searched for a neighbour. But an edge is in
 * the lists of both its ends, in the same order, so the shorter can be read. Reusable.
 */
final class EdgeSearch {
  /** What opening a list costs, in edges read. */
  private static final int OPENING_COST = 8;

  /** The edges of several far ends must be sorted, and so held. */
  private static final int MAX_SORTED = 1 << 16;

  private final AdjacencyCursor cursor = new AdjacencyCursor();
  private final Refs neighbours = new Refs();
  private final Refs edgeRefs = new Refs();
  private Refs farEnds = neighbours;
  private long vertex;
  private boolean outgoing;
  private int label;
  private boolean backwards;

  /** {@code wanted} must be sorted, and stay as it is until the search is done. */
  void open(GraphReader reader, long from, boolean isOutgoing, int edgeLabel, Refs wanted) {
    vertex = from;
    outgoing = isOutgoing;
    label = edgeLabel;
    farEnds = wanted;
    long left = reader.estimateDegree(vertex, outgoing, label);
    left = wanted.size() > 1 ? Math.min(left, MAX_SORTED) : left;
    for (int i = 0; i < wanted.size() && left > 0; i++) {
      left -= OPENING_COST;
      left -= left > 0 ? reader.estimateDegree(wanted.get(i), !outgoing, label) : 0;
    }
    backwards = left > 0;
    if (wanted.size() == 0) {
      cursor.finish();
    } else if (backwards) {
      cursor.open(wanted.get(0), !outgoing, label);
    } else {
      cursor.open(vertex, outgoing, label);
    }
  }

  boolean done() {
    return cursor.done();
  }

  void finish() {
    cursor.finish();
  }

  /** Appends the next run, perhaps empty, as the edges or as their far ends. */
  void next(GraphReader reader, ElementKind target, Refs out) {
    if (cursor.done()) {
      return;
    }
    if (backwards && farEnds.size() > 1) {
      readFromEachEnd(reader, target, out);
      return;
    }
    read(reader, target == ElementKind.EDGE);
    for (int i = 0; i < neighbours.size(); i++) {
      long neighbour = neighbours.get(i);
      if (backwards
          ? neighbour == vertex
          : Arrays.binarySearch(farEnds.array(), 0, farEnds.size(), neighbour) >= 0) {
        out.add(
            target == ElementKind.EDGE ? edgeRefs.get(i) : backwards ? cursor.vertex() : neighbour);
      }
    }
  }

  private void read(GraphReader reader, boolean withEdges) {
    neighbours.clear();
    edgeRefs.clear();
    reader.adjacent(cursor, neighbours, withEdges ? edgeRefs : null);
  }

  private void readFromEachEnd(GraphReader reader, ElementKind target, Refs out) {
    Refs labels = new Refs();
    Refs found = new Refs();
    for (int end = 0; end < farEnds.size(); end++) {
      for (cursor.open(farEnds.get(end), !outgoing, label); !cursor.done(); ) {
        read(reader, /* withEdges= */ true);
        for (int i = 0; i < neighbours.size(); i++) {
          if (neighbours.get(i) == vertex) {
            labels.add(reader.label(ElementKind.EDGE, edgeRefs.get(i)));
            found.add(edgeRefs.get(i));
          }
        }
      }
    }
    LongArrays.quickSort(labels.array(), found.array(), 0, found.size());
    for (int i = 0; i < found.size(); i++) {
      long edge = found.get(i);
      out.add(
          target == ElementKind.EDGE
              ? edge
              : outgoing ? reader.inVertex(edge) : reader.outVertex(edge));
    }
  }
}
