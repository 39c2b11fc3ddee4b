package io.tendrilgraph.structure;

import java.util.Iterator;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceVertex;
import org.apache.tinkerpop.shaded.jackson.databind.annotation.JsonSerialize;
import org.apache.tinkerpop.shaded.jackson.databind.util.StdConverter;

/** A {@linkplain Links link} to a vertex. */
@JsonSerialize(converter = LinkedVertex.ToStock.class)
final class LinkedVertex extends ReferenceVertex {
  private static final long serialVersionUID = 1L;

  private final transient StoreGraph graph;
  private final ReferenceVertex stock;

  LinkedVertex(StoreGraph graph, Vertex reference) {
    super(reference);
    this.graph = graph;
    this.stock = new ReferenceVertex(reference);
  }

  private Vertex target() {
    Iterator<Vertex> found = graph.vertices(stock);
    return found.hasNext() ? found.next() : stock;
  }

  private Vertex liveTarget() {
    Vertex target = target();
    if (target instanceof ReferenceVertex) {
      throw TendrilElement.removed(Vertex.class, id());
    }
    return target;
  }

  @Override
  public Graph graph() {
    return graph;
  }

  @Override
  public Iterator<Edge> edges(Direction direction, String... labels) {
    return target().edges(direction, labels);
  }

  @Override
  public Iterator<Vertex> vertices(Direction direction, String... labels) {
    return target().vertices(direction, labels);
  }

  @Override
  public <V> Iterator<VertexProperty<V>> properties(String... keys) {
    return target().properties(keys);
  }

  @Override
  public Edge addEdge(String edgeLabel, Vertex inVertex, Object... keyValues) {
    return liveTarget().addEdge(edgeLabel, inVertex, keyValues);
  }

  @Override
  public <V> VertexProperty<V> property(String key, V value, Object... keyValues) {
    return liveTarget().property(key, value, keyValues);
  }

  @Override
  public <V> VertexProperty<V> property(
      VertexProperty.Cardinality cardinality, String key, V value, Object... keyValues) {
    return liveTarget().property(cardinality, key, value, keyValues);
  }

  @Override
  public void remove() {
    graph.vertices(stock).forEachRemaining(Vertex::remove);
  }

  private Object writeReplace() {
    return stock;
  }

  /** For GraphSON. */
  static final class ToStock extends StdConverter<LinkedVertex, ReferenceVertex> {
    @Override
    public ReferenceVertex convert(LinkedVertex link) {
      return link.stock;
    }
  }
}
