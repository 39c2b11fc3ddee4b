package io.tendrilgraph.structure;

import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.Arrays;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/**
 * A vertex's edges or neighbours: outgoing, then incoming, and each label as often as it is given.
 */
final class AdjacencyIterator<E> extends ElementIterator<E> {
  private final long vertex;
  private final ElementSource<E> source;
  private final int[] labels;
  private final long edgeLimit;
  private final AdjacencyCursor cursor = new AdjacencyCursor();
  private final Refs edges = new Refs();
  private final @Nullable Refs neighbours;

  /** Counts through the labels for outgoing edges, and then again for incoming ones. */
  private int pass;

  private final int endPass;

  AdjacencyIterator(
      TendrilVertex from,
      Direction direction,
      String[] labelNames,
      ElementKind yields,
      ElementSource<E> source) {
    super(from.graph);
    GraphReader reader = from.graph.reader();
    this.vertex = from.ref();
    this.source = source;
    labels =
        labelNames.length == 0
            ? new int[] {GraphReader.ANY}
            : Arrays.stream(labelNames).mapToInt(reader::nameId).toArray();
    edgeLimit = reader.refLimit(ElementKind.EDGE);
    neighbours = yields == ElementKind.VERTEX ? new Refs() : null;
    pass = direction == Direction.IN ? labels.length : 0;
    endPass = direction == Direction.OUT ? labels.length : 2 * labels.length;
  }

  @Override
  boolean hasRuns() {
    return !cursor.done() || pass < endPass;
  }

  @Override
  int readRun(GraphReader reader) {
    if (cursor.done()) {
      if (pass < labels.length) {
        cursor.openOutgoing(vertex, labels[pass]);
      } else {
        cursor.openIncoming(vertex, labels[pass - labels.length]);
      }
      pass++;
    }
    edges.clear();
    if (neighbours != null) {
      neighbours.clear();
    }
    reader.adjacent(cursor, neighbours, edges);
    return edges.size();
  }

  @Override
  @Nullable E element(GraphReader reader, int place) {
    long edge = edges.get(place);
    return edge < edgeLimit
        ? source.at(reader, neighbours == null ? edge : neighbours.get(place))
        : null;
  }
}
