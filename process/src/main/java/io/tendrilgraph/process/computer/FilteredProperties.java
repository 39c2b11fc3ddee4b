package io.tendrilgraph.process.computer;

import io.tendrilgraph.store.read.VertexPropertyData;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.tinkerpop.gremlin.process.traversal.Step;
import org.apache.tinkerpop.gremlin.process.traversal.Traversal;
import org.apache.tinkerpop.gremlin.process.traversal.step.map.PropertiesStep;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalUtil;
import org.apache.tinkerpop.gremlin.structure.Property;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.structure.VertexProperty;
import org.apache.tinkerpop.gremlin.structure.util.ElementHelper;

/** The properties that a graph filter's {@code vertexProperties} traversal gives. */
record FilteredProperties(
    PropertyLayer beneath,
    Visibility visibility,
    Traversal.Admin<Vertex, ? extends Property<?>> filter)
    implements PropertyLayer {

  @Override
  public Collection<String> keys(SharedSnapshot snapshot, long vertex) {
    return beneath.keys(snapshot, vertex);
  }

  @Override
  public List<VertexPropertyData> get(SharedSnapshot snapshot, long vertex, String key) {
    Step<?, ?> first = filter.getStartStep();
    if (filter.getSteps().size() == 1 && first instanceof PropertiesStep<?> step) {
      return ElementHelper.keyExists(key, step.getPropertyKeys())
          ? beneath.get(snapshot, vertex, key)
          : List.of();
    }
    List<VertexPropertyData> all = beneath.get(snapshot, vertex, key);
    if (all.isEmpty()) {
      return all;
    }
    Vertex unfiltered = new ViewGraph(snapshot, visibility, beneath, null).view().vertex(vertex);
    Set<Object> kept = new HashSet<>();
    TraversalUtil.applyAll(unfiltered, filter.clone())
        .forEachRemaining(
            property -> {
              if (property instanceof VertexProperty<?> own && own.key().equals(key)) {
                kept.add(own.id());
              }
            });
    return all.stream().filter(property -> kept.contains(property.id())).toList();
  }
}
