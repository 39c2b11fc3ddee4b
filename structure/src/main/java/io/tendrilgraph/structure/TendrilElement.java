package io.tendrilgraph.structure;

import io.tendrilgraph.store.GraphAccess;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.tinkerpop.gremlin.structure.Edge;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.jspecify.annotations.Nullable;

/** The base class of vertex and edge handles. */
abstract class TendrilElement implements RefElement {
  final StoreGraph graph;

  private final long ref;
  private final Object id;
  private final String label;

  TendrilElement(StoreGraph graph, long ref, Object id, String label) {
    this.graph = graph;
    this.ref = ref;
    this.id = id;
    this.label = label;
  }

  abstract ElementKind kind();

  @Override
  public final long ref() {
    return ref;
  }

  @Override
  public final Object id() {
    return id;
  }

  @Override
  public final String label() {
    return label;
  }

  @Override
  public final Graph graph() {
    return graph;
  }

  @Override
  public final Set<String> keys() {
    GraphReader reader = graph.reader();
    Set<String> keys = new LinkedHashSet<>();
    for (int key : reader.keys(kind(), ref)) {
      keys.add(reader.name(key));
    }
    return Collections.unmodifiableSet(keys);
  }

  @Override
  public final void remove() {
    graph.access().remove(kind(), ref);
  }

  /** The properties under some keys, or under all, in the element's own order. */
  final List<Prop> props(String... keys) {
    GraphAccess access = graph.access();
    if (keys == null || keys.length == 0) {
      return Arrays.asList(access.properties(kind(), ref, GraphReader.ANY));
    }
    if (keys.length == 1) {
      return Arrays.asList(access.properties(kind(), ref, access.nameId(keys[0])));
    }
    List<Prop> props = new ArrayList<>();
    for (int key : access.keys(kind(), ref)) {
      if (ElementHelper.keyExists(access.name(key), keys)) {
        Collections.addAll(props, access.properties(kind(), ref, key));
      }
    }
    return props;
  }

  /** Changes the properties of an element that must be live. */
  final void update(UnaryOperator<Prop[]> change) {
    if (!updateIfLive(change)) {
      throw removed();
    }
  }

  final boolean updateIfLive(UnaryOperator<Prop[]> change) {
    return graph.access().update(kind(), ref, change);
  }

  final IllegalStateException removed() {
    return removed(kind() == ElementKind.VERTEX ? Vertex.class : Edge.class, id);
  }

  static IllegalStateException removed(Class<? extends Element> type, Object id) {
    return new IllegalStateException(type.getSimpleName() + " with id " + id + " was removed.");
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return ElementHelper.areEqual(this, other);
  }

  @Override
  public final int hashCode() {
    return id.hashCode();
  }
}
