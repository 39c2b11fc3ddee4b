package io.tendrilgraph.process.computer;

import io.tendrilgraph.store.read.ElementKind;
import java.util.Iterator;
import org.apache.tinkerpop.gremlin.process.computer.GraphFilter;

/** Applies a graph filter. */
final class Filtering {
  private Filtering() {}

  /** The part of {@code whole} that passes. The filter is asked once for each vertex. */
  static View apply(GraphFilter filter, View whole, Workers workers) {
    if (!filter.hasFilter()) {
      return whole;
    }
    SharedSnapshot snapshot = whole.snapshot();
    long limit = snapshot.refLimit(ElementKind.VERTEX);
    long edgeLimit = filter.hasEdgeFilter() ? snapshot.refLimit(ElementKind.EDGE) : 0;
    RefBits vertices = new RefBits(limit);
    RefBits outgoing = new RefBits(edgeLimit);
    RefBits incoming = new RefBits(edgeLimit);
    workers.forEach(
        limit,
        () -> {
          GraphFilter own = filter.clone();
          return ref -> {
            if (whole.hasVertex(ref) && own.legalVertex(whole.vertex(ref))) {
              vertices.add(ref);
              if (own.hasEdgeFilter()) {
                markEdges(own, whole.vertex(ref), outgoing, incoming);
              }
            }
          };
        });
    Visibility shown = whole.visibility().withVertices(vertices);
    PropertyLayer properties = whole.properties();
    if (filter.hasVertexPropertyFilter()) {
      properties =
          new FilteredProperties(properties, whole.visibility(), filter.getVertexPropertyFilter());
    }
    return new ViewGraph(
            snapshot,
            filter.hasEdgeFilter() ? shown.withEdges(outgoing, incoming) : shown,
            properties,
            null)
        .view();
  }

  private static void markEdges(
      GraphFilter filter, ViewVertex vertex, RefBits outgoing, RefBits incoming) {
    for (Iterator<?> legal = filter.legalEdges(vertex); legal.hasNext(); ) {
      ViewEdge edge = ViewEdge.of(legal.next());
      if (edge.out.ref == vertex.ref) {
        outgoing.add(edge.ref);
      }
      if (edge.in.ref == vertex.ref) {
        incoming.add(edge.ref);
      }
    }
  }
}
