package io.tendrilgraph.process.computer;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.VertexPropertyData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.apache.tinkerpop.gremlin.structure.Direction;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.apache.tinkerpop.gremlin.structure.util.StringFactory;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/** A vertex of a view. Only its compute keys can be written. */
final class ViewVertex extends ViewElement implements Vertex {
  ViewVertex(View view, GraphReader reader, long ref) {
    super(view, reader, ElementKind.VERTEX, ref);
  }

  List<VertexPropertyData> under(String key) {
    return view.properties().get(view.snapshot(), ref, key);
  }

  void write(String key, List<VertexPropertyData> properties) {
    view.properties().write(ref, key, properties);
  }

  @Override
  public <V> VertexProperty<V> property(String key) {
    List<VertexPropertyData> found = under(key);
    if (found.size() > 1) {
      throw Vertex.Exceptions.multiplePropertiesExistForProvidedKey(key);
    }
    return found.isEmpty()
        ? VertexProperty.empty()
        : new ViewVertexProperty<>(this, key, found.get(0));
  }

  @Override
  public <V> Iterator<VertexProperty<V>> properties(String... keys) {
    Collection<String> candidates =
        keys != null && keys.length == 1
            ? Arrays.asList(keys)
            : view.properties().keys(view.snapshot(), ref);
    List<VertexProperty<V>> found = new ArrayList<>();
    for (String key : candidates) {
      if (key != null && ElementHelper.keyExists(key, keys)) {
        under(key).forEach(data -> found.add(new ViewVertexProperty<>(this, key, data)));
      }
    }
    return found.iterator();
  }

  @Override
  public <V> VertexProperty<V> property(
      VertexProperty.Cardinality cardinality, String key, V value, Object... keyValues) {
    ElementHelper.validateProperty(key, value);
    ElementHelper.legalPropertyKeyValueArray(keyValues);
    boolean replaces = cardinality == null || cardinality == VertexProperty.Cardinality.single;
    List<VertexPropertyData> others = replaces ? List.of() : under(key);
    VertexPropertyData data = null;
    if (cardinality == VertexProperty.Cardinality.set) {
      data = others.stream().filter(it -> Objects.equals(it.value(), value)).findAny().orElse(null);
    }
    if (data == null) {
      data = new VertexPropertyData(newPropertyId(), value, Map.of());
      write(
          key, replaces ? List.of(data) : Stream.concat(others.stream(), Stream.of(data)).toList());
    }
    VertexProperty<V> property = new ViewVertexProperty<>(this, key, data);
    ElementHelper.attachProperties(property, keyValues);
    return property;
  }

  /** Not a counter or {@link UUID#randomUUID}, at which the workers would wait for each other. */
  private static UUID newPropertyId() {
    ThreadLocalRandom random = ThreadLocalRandom.current();
    return new UUID(random.nextLong(), random.nextLong());
  }

  @Override
  public Iterator<Edge> edges(Direction direction, String... labels) {
    return IteratorUtils.map(view.adjacent(ref, direction, labels, ElementKind.EDGE), view::edge);
  }

  @Override
  public Iterator<Vertex> vertices(Direction direction, String... labels) {
    return IteratorUtils.map(
        view.adjacent(ref, direction, labels, ElementKind.VERTEX), view::vertex);
  }

  @Override
  public Edge addEdge(String label, Vertex inVertex, Object... keyValues) {
    throw Vertex.Exceptions.edgeAdditionsNotSupported();
  }

  @Override
  public void remove() {
    throw Vertex.Exceptions.vertexRemovalNotSupported();
  }

  @Override
  public String toString() {
    return StringFactory.vertexString(this);
  }
}
