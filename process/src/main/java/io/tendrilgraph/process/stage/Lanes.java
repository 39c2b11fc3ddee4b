package io.tendrilgraph.process.stage;

import io.tendrilgraph.process.engine.Name;
import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;

/** The directions and labels of a hop, each pair a lane: outgoing first, and labels as given. */
final class Lanes {
  private final Name[] labels;
  private final int outgoing;
  private final int count;

  Lanes(Direction direction, List<String> labelNames) {
    labels = Name.all(labelNames);
    int eachWay = Math.max(1, labels.length);
    outgoing = direction == Direction.IN ? 0 : eachWay;
    count = direction == Direction.BOTH ? 2 * eachWay : eachWay;
  }

  int count() {
    return count;
  }

  void open(GraphReader reader, int lane, long vertex, AdjacencyCursor cursor) {
    if (lane < outgoing) {
      cursor.openOutgoing(vertex, label(reader, lane));
    } else {
      cursor.openIncoming(vertex, label(reader, lane - outgoing));
    }
  }

  /** Puts all of a vertex's neighbours in {@code out}. */
  void neighbours(GraphReader reader, long vertex, AdjacencyCursor cursor, Refs out) {
    out.clear();
    for (int lane = 0; lane < count; lane++) {
      for (open(reader, lane, vertex, cursor); !cursor.done(); ) {
        reader.adjacent(cursor, out, null);
      }
    }
  }

  long degree(GraphReader reader, long vertex) {
    long degree = 0;
    for (int lane = 0; lane < count; lane++) {
      degree +=
          lane < outgoing
              ? reader.outDegree(vertex, label(reader, lane))
              : reader.inDegree(vertex, label(reader, lane - outgoing));
    }
    return degree;
  }

  private int label(GraphReader reader, int place) {
    return labels.length == 0 ? GraphReader.ANY : labels[place].id(reader);
  }
}
