package io.tendrilgraph.structure;

import io.tendrilgraph.store.GraphAccess;
import io.tendrilgraph.store.layer.Row;
import io.tendrilgraph.store.read.ElementKind;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.jspecify.annotations.Nullable;

/** Makes the handles that a caller would still hold of elements that it has removed. Internal. */
public final class RemovedElements {
  private RemovedElements() {}

  /** The element at a ref if the calling thread's transaction has removed it, or else null. */
  public static @Nullable Element at(RefGraph graph, ElementKind kind, long ref) {
    StoreGraph stored = (StoreGraph) graph;
    GraphAccess access = stored.access();
    Row row = access.removedRow(kind, ref);
    if (row == null) {
      return null;
    }
    Object id = stored.shownId(row.id(), ref);
    String label = access.name(row.label());
    return kind == ElementKind.VERTEX
        ? new TendrilVertex(stored, ref, id, label)
        : new TendrilEdge(stored, ref, id, label, end(stored, row.out()), end(stored, row.in()));
  }

  private static Vertex end(StoreGraph graph, long ref) {
    Vertex live = graph.vertexIfLive(graph.reader(), ref);
    return live != null
        ? live
        : (Vertex) Objects.requireNonNull(at(graph, ElementKind.VERTEX, ref));
  }
}
