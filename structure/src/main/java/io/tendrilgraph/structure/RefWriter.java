package io.tendrilgraph.structure;

import io.tendrilgraph.store.GraphAccess;
import io.tendrilgraph.store.layer.Prop;
import io.tendrilgraph.store.layer.Props;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty.Cardinality;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;
import org.jspecify.annotations.Nullable;

/**
 * The commonest changes by ref, with no handle made. Each does what the Structure API would, or
 * declines and does nothing, so that the Structure API can do it or raise its error. Internal.
 */
public final class RefWriter {
  private final StoreGraph graph;

  public RefWriter(RefGraph graph) {
    this.graph = (StoreGraph) graph;
  }

  /**
   * Adds a vertex, and returns its ref or {@link GraphReader#NONE}.
   *
   * @param reader the calling thread's
   * @param keyValues as {@link Graph#addVertex(Object...)} takes them
   */
  public long addVertex(GraphReader reader, @Nullable Object[] keyValues) {
    String label = null;
    for (int i = 0; i < keyValues.length; i += 2) {
      if (keyValues[i] == T.label && label == null && keyValues[i + 1] instanceof String name) {
        label = name;
      } else if (!(keyValues[i] instanceof String)) {
        return GraphReader.NONE;
      }
    }
    label = label == null ? Vertex.DEFAULT_LABEL : label;
    ElementHelper.validateLabel(label);
    Prop[] props = graph.properties.ofNewVertex(keyValues);
    return ((GraphAccess) reader).addVertex(null, graph.store.names().intern(label), props);
  }

  /** Adds an edge, and returns its ref or {@link GraphReader#NONE}. */
  public long addEdge(
      GraphReader reader, String label, long from, long to, @Nullable Object[] keyValues) {
    for (int i = 0; i < keyValues.length; i += 2) {
      if (!(keyValues[i] instanceof String)) {
        return GraphReader.NONE;
      }
    }
    ElementHelper.validateLabel(label);
    Prop[] props = graph.properties.setAll(Prop.none(), keyValues);
    return reader.isLive(ElementKind.VERTEX, from) && reader.isLive(ElementKind.VERTEX, to)
        ? ((GraphAccess) reader).addEdge(null, graph.store.names().intern(label), from, to, props)
        : GraphReader.NONE;
  }

  /**
   * Gives a live element a value, and tells whether it did.
   *
   * @param cardinality of a vertex's property; null for the graph's default
   */
  public boolean setProperty(
      GraphReader reader,
      ElementKind kind,
      long ref,
      @Nullable Cardinality cardinality,
      String key,
      Object value) {
    GraphAccess access = (GraphAccess) reader;
    if (kind == ElementKind.EDGE) {
      Prop prop = graph.properties.plain(key, value);
      return access.update(kind, ref, props -> Props.set(props, prop));
    }
    Cardinality chosen =
        cardinality != null ? cardinality : graph.features().vertex().getCardinality(key);
    if (chosen == Cardinality.set) {
      return false;
    }
    Prop prop = graph.properties.identified(null, key, value);
    return access.update(
        kind,
        ref,
        props -> chosen == Cardinality.single ? Props.set(props, prop) : Props.add(props, prop));
  }

  /** Removes an element if it is live, and a vertex's edges with it. */
  public void remove(GraphReader reader, ElementKind kind, long ref) {
    ((GraphAccess) reader).remove(kind, ref);
  }
}
