package io.tendrilgraph.structure;

import java.util.Iterator;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceEdge;
import org.apache.tinkerpop.shaded.jackson.databind.annotation.JsonSerialize;
import org.apache.tinkerpop.shaded.jackson.databind.util.StdConverter;

/** A {@linkplain Links link} to an edge. Its ends are links too. */
@JsonSerialize(converter = LinkedEdge.ToStock.class)
final class LinkedEdge extends ReferenceEdge {
  private static final long serialVersionUID = 1L;

  private final transient StoreGraph graph;
  private final ReferenceEdge stock;

  LinkedEdge(StoreGraph graph, Edge reference) {
    super(
        reference.id(),
        reference.label(),
        new LinkedVertex(graph, reference.inVertex()),
        new LinkedVertex(graph, reference.outVertex()));
    this.graph = graph;
    this.stock = new ReferenceEdge(reference);
  }

  @Override
  public Graph graph() {
    return graph;
  }

  @Override
  public <V> Iterator<Property<V>> properties(String... keys) {
    Iterator<Edge> found = graph.edges(stock);
    return (found.hasNext() ? found.next() : stock).properties(keys);
  }

  @Override
  public <V> Property<V> property(String key, V value) {
    Iterator<Edge> found = graph.edges(stock);
    if (!found.hasNext()) {
      throw TendrilElement.removed(Edge.class, id());
    }
    return found.next().property(key, value);
  }

  @Override
  public void remove() {
    graph.edges(stock).forEachRemaining(Edge::remove);
  }

  private Object writeReplace() {
    return stock;
  }

  /** For GraphSON. */
  static final class ToStock extends StdConverter<LinkedEdge, ReferenceEdge> {
    @Override
    public ReferenceEdge convert(LinkedEdge link) {
      return link.stock;
    }
  }
}
