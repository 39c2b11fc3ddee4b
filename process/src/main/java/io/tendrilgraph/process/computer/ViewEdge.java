package io.tendrilgraph.process.computer;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/** An edge of a view, which cannot be written. */
final class ViewEdge extends ViewElement implements Edge {
  final ViewVertex out;
  final ViewVertex in;

  ViewEdge(View view, GraphReader reader, long ref) {
    super(view, reader, ElementKind.EDGE, ref);
    out = new ViewVertex(view, reader, reader.outVertex(ref));
    in = new ViewVertex(view, reader, reader.inVertex(ref));
  }

  /** The edge that a step of a graph filter or of a message scope gave. */
  static ViewEdge of(Object result) {
    if (result instanceof ViewEdge edge) {
      return edge;
    }
    throw new IllegalArgumentException(
        "Expected an incident edge, but the traversal gave " + result);
  }

  @Override
  public Iterator<Vertex> vertices(Direction direction) {
    return direction == Direction.BOTH
        ? IteratorUtils.of(out, in)
        : IteratorUtils.of(direction == Direction.OUT ? out : in);
  }

  @Override
  public <V> Iterator<Property<V>> properties(String... keys) {
    return view.snapshot().read(reader -> this.<V>read(reader, keys)).iterator();
  }

  private <V> List<Property<V>> read(GraphReader reader, String[] keys) {
    List<Property<V>> found = new ArrayList<>();
    for (int key : reader.keys(ElementKind.EDGE, ref)) {
      String name = reader.name(key);
      if (ElementHelper.keyExists(name, keys)) {
        Object value = reader.value(ElementKind.EDGE, ref, key);
        found.add(new ViewProperty<>(this, name, value, ViewEdge::refuseRemoval));
      }
    }
    return found;
  }

  private static void refuseRemoval() {
    throw Property.Exceptions.propertyRemovalNotSupported();
  }

  @Override
  public <V> Property<V> property(String key, V value) {
    throw Element.Exceptions.propertyAdditionNotSupported();
  }

  @Override
  public void remove() {
    throw Edge.Exceptions.edgeRemovalNotSupported();
  }

  @Override
  public String toString() {
    return StringFactory.edgeString(this);
  }
}
