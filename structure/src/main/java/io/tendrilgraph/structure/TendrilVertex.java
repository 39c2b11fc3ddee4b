package io.tendrilgraph.structure;

import io.tendrilgraph.store.GraphAccess;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Props;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.Iterator;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/** A handle on a vertex. */
final class TendrilVertex extends TendrilElement implements Vertex {
  TendrilVertex(StoreGraph graph, long ref, Object id, String label) {
    super(graph, ref, id, label);
  }

  @Override
  ElementKind kind() {
    return ElementKind.VERTEX;
  }

  @Override
  public Edge addEdge(String label, Vertex inVertex, Object... keyValues) {
    if (inVertex == null) {
      throw Graph.Exceptions.argumentCanNotBeNull("vertex");
    }
    ElementHelper.validateLabel(label);
    ElementHelper.legalPropertyKeyValueArray(keyValues);
    Object id = Ids.supplied(keyValues, Edge.Exceptions::userSuppliedIdsOfThisTypeNotSupported);
    Prop[] props = graph.properties.setAll(Prop.none(), keyValues);
    GraphAccess access = graph.access();
    if (!access.isLive(ElementKind.VERTEX, ref())) {
      throw removed();
    }
    long target = graph.resolve(access, ElementKind.VERTEX, inVertex);
    if (target == GraphReader.NONE) {
      throw removed(Vertex.class, inVertex.id());
    }
    long edge = access.addEdge(id, graph.store.names().intern(label), ref(), target, props);
    if (edge == GraphReader.NONE) {
      throw Graph.Exceptions.edgeWithIdAlreadyExists(id);
    }
    Vertex head =
        inVertex instanceof TendrilVertex own && own.graph == graph && own.ref() == target
            ? own
            : graph.vertexAt(access, target);
    return new TendrilEdge(graph, edge, graph.shownId(id, edge), label, this, head);
  }

  @Override
  public <V> VertexProperty<V> property(
      VertexProperty.Cardinality cardinality, String key, V value, Object... keyValues) {
    ElementHelper.legalPropertyKeyValueArray(keyValues);
    VertexProperty.Cardinality chosen =
        cardinality == null ? graph.features().vertex().getCardinality(key) : cardinality;
    PropertyFactory factory = graph.properties;
    Object id =
        Ids.supplied(keyValues, VertexProperty.Exceptions::userSuppliedIdsOfThisTypeNotSupported);
    Prop prop = factory.identified(id, key, value).withMeta(factory.setAll(Prop.none(), keyValues));
    if (factory.meansAbsent(value)) {
      update(
          props ->
              chosen == VertexProperty.Cardinality.single
                  ? Props.without(props, prop.key())
                  : props);
      return VertexProperty.empty();
    }
    if (chosen == VertexProperty.Cardinality.set) {
      for (Prop existing : props(key)) {
        if (Objects.deepEquals(graph.store.codec().fromStored(existing.value()), value)) {
          TendrilVertexProperty<V> kept = new TendrilVertexProperty<>(this, existing);
          kept.updateMeta(meta -> factory.setAll(meta, keyValues));
          return kept;
        }
      }
    }
    update(
        props ->
            chosen == VertexProperty.Cardinality.single
                ? Props.set(props, prop)
                : Props.add(props, prop));
    return new TendrilVertexProperty<>(this, prop);
  }

  @Override
  public <V> Iterator<VertexProperty<V>> properties(String... keys) {
    return IteratorUtils.map(
        props(keys).iterator(), prop -> new TendrilVertexProperty<>(this, prop));
  }

  @Override
  public Iterator<Edge> edges(Direction direction, String... labels) {
    return new AdjacencyIterator<>(this, direction, labels, ElementKind.EDGE, graph::edgeIfLive);
  }

  @Override
  public Iterator<Vertex> vertices(Direction direction, String... labels) {
    return new AdjacencyIterator<>(
        this, direction, labels, ElementKind.VERTEX, graph::vertexIfLive);
  }

  @Override
  public String toString() {
    return StringFactory.vertexString(this);
  }
}
