package io.tendrilgraph.process.computer;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.VertexPropertyData;
import io.tendrilgraph.structure.RefGraph;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.apache.tinkerpop.gremlin.process.computer.traversal.TraversalVertexProgram;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.util.iterator.IteratorUtils;

/** The stored graph, as the calling thread's transaction has it. */
record StoredSource(RefGraph graph) implements JobSource {
  private static final String TRAVERSERS = TraversalVertexProgram.HALTED_TRAVERSERS;

  /** The stored properties, and the traversers that a job left at the vertices. */
  private record WithTraversers(PropertyLayer computed) implements PropertyLayer {
    @Override
    public Collection<String> keys(SharedSnapshot snapshot, long vertex) {
      List<String> keys = new ArrayList<>(STORED.keys(snapshot, vertex));
      keys.add(TRAVERSERS);
      return keys;
    }

    @Override
    public List<VertexPropertyData> get(SharedSnapshot snapshot, long vertex, String key) {
      return (key.equals(TRAVERSERS) ? computed : STORED).get(snapshot, vertex, key);
    }
  }

  @Override
  public View begin() {
    return new ViewGraph(new SharedSnapshot(graph), Visibility.ALL, PropertyLayer.STORED, null)
        .view();
  }

  /**
   * The traversers that wait at vertices for the next job of a chain are no data. If there are any
   * they stay on the heap, in a view that stands for this graph.
   */
  @Override
  public Graph save(View computed) {
    ComputedProperties properties = computed.properties();
    GraphReader reader = graph.reader();
    boolean traversersWait = false;
    for (long ref = 0; ref < computed.snapshot().refLimit(ElementKind.VERTEX); ref++) {
      if (!reader.isLive(ElementKind.VERTEX, ref)) {
        continue;
      }
      for (String key : properties.computeKeys()) {
        List<VertexPropertyData> written = properties.written(ref, key);
        if (written != null && !key.equals(TRAVERSERS)) {
          replace(graph.vertexAt(reader, ref), key, written);
        }
      }
      traversersWait |= !properties.get(computed.snapshot(), ref, TRAVERSERS).isEmpty();
    }
    return traversersWait
        ? new ViewGraph(
            new SharedSnapshot(graph), Visibility.ALL, new WithTraversers(properties), this)
        : graph;
  }

  private static void replace(Vertex vertex, String key, List<VertexPropertyData> properties) {
    List<VertexProperty<Object>> old = IteratorUtils.list(vertex.properties(key));
    for (VertexPropertyData data : properties) {
      VertexProperty<?> added = vertex.property(VertexProperty.Cardinality.list, key, data.value());
      data.meta().forEach(added::property);
    }
    // Only now, so that a value which cannot be stored costs the vertex nothing.
    old.forEach(Property::remove);
  }
}
