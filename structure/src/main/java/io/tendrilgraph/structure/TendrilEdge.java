package io.tendrilgraph.structure;

import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Props;
import io.tendrilgraph.store.read.ElementKind;
import java.util.Iterator;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/** A handle on an edge. It holds its ends, which its string form needs even after removal. */
final class TendrilEdge extends TendrilElement implements Edge {
  private final Vertex out;
  private final Vertex in;

  TendrilEdge(StoreGraph graph, long ref, Object id, String label, Vertex out, Vertex in) {
    super(graph, ref, id, label);
    this.out = out;
    this.in = in;
  }

  @Override
  ElementKind kind() {
    return ElementKind.EDGE;
  }

  @Override
  public Vertex outVertex() {
    return out;
  }

  @Override
  public Vertex inVertex() {
    return in;
  }

  @Override
  public Iterator<Vertex> vertices(Direction direction) {
    return switch (direction) {
      case OUT -> IteratorUtils.of(out);
      case IN -> IteratorUtils.of(in);
      case BOTH -> IteratorUtils.of(out, in);
    };
  }

  @Override
  public <V> Property<V> property(String key, V value) {
    Prop prop = graph.properties.plain(key, value);
    if (graph.properties.meansAbsent(value)) {
      update(props -> Props.without(props, prop.key()));
      return Property.empty();
    }
    update(props -> Props.set(props, prop));
    return handle(prop);
  }

  @Override
  public <V> Iterator<Property<V>> properties(String... keys) {
    return IteratorUtils.map(props(keys).iterator(), this::handle);
  }

  private <V> Property<V> handle(Prop prop) {
    return new TendrilProperty<>(
        graph.store, prop, this, () -> updateIfLive(props -> Props.without(props, prop.key())));
  }

  @Override
  public String toString() {
    return StringFactory.edgeString(this);
  }
}
