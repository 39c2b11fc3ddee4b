package io.tendrilgraph.process.computer;

import io.tendrilgraph.store.read.AdjacencyCursor;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.PrimitiveIterator;
import java.util.function.LongPredicate;
import org.apache.tinkerpop.gremlin.process.traversal.util.FastNoSuchElementException;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.jspecify.annotations.Nullable;

/** The edges or neighbours that a view shows at a vertex, in the order of the Structure API. */
final class AdjacentRefs implements PrimitiveIterator.OfLong {
  private final View view;
  private final long vertex;
  private final int[] labels;
  private final AdjacencyCursor cursor = new AdjacencyCursor();
  private final Refs farEnds = new Refs();
  private final @Nullable Refs edges;
  private final Refs yielded;
  private final int endPass;

  /** Counts through the labels for outgoing edges, and then again for incoming ones. */
  private int pass;

  private int place;

  AdjacentRefs(View view, long vertex, Direction direction, int[] labels, ElementKind yields) {
    this.view = view;
    this.vertex = vertex;
    this.labels = labels;
    yielded = yields == ElementKind.EDGE ? new Refs() : farEnds;
    if (yields == ElementKind.EDGE) {
      edges = yielded;
    } else {
      edges = view.visibility().hidesEdges() ? new Refs() : null;
    }
    pass = direction == Direction.IN ? labels.length : 0;
    endPass = labels.length * (direction == Direction.OUT ? 1 : 2);
  }

  @Override
  public boolean hasNext() {
    do {
      for (; place < farEnds.size(); place++) {
        if (shows(place)) {
          return true;
        }
      }
    } while (view.snapshot().read(this::readRun));
    return false;
  }

  @Override
  public long nextLong() {
    if (!hasNext()) {
      throw FastNoSuchElementException.instance();
    }
    return yielded.get(place++);
  }

  private boolean shows(int at) {
    Visibility visibility = view.visibility();
    LongPredicate side = cursor.outgoing() ? visibility.outgoing() : visibility.incoming();
    return visibility.farEnds().test(farEnds.get(at))
        && (edges == null || side.test(edges.get(at)));
  }

  private boolean readRun(GraphReader reader) {
    if (cursor.done()) {
      if (pass == endPass) {
        return false;
      }
      int label = labels[pass % labels.length];
      if (pass++ < labels.length) {
        cursor.openOutgoing(vertex, label);
      } else {
        cursor.openIncoming(vertex, label);
      }
    }
    place = 0;
    farEnds.clear();
    if (edges != null) {
      edges.clear();
    }
    reader.adjacent(cursor, farEnds, edges);
    return true;
  }
}
