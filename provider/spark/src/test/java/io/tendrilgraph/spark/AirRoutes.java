package io.tendrilgraph.spark;

import io.tendrilgraph.TendrilGraph;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;

/** The sample, under its own ids. */
final class AirRoutes {
  private AirRoutes() {}

  /** Loads it into a temporary graph, and backs that up. */
  static TendrilGraph openAndBackUp(Path backup) {
    TendrilGraph graph = TendrilGraph.open();
    try (TinkerGraph sample = TinkerFactory.createAirRoutes()) {
      Map<Object, Vertex> vertices = new HashMap<>();
      sample
          .vertices()
          .forEachRemaining(each -> vertices.put(each.id(), graph.addVertex(keyValues(each))));
      graph.tx().commit();
      graph.checkpoint();
      sample
          .edges()
          .forEachRemaining(
              edge ->
                  vertices
                      .get(edge.outVertex().id())
                      .addEdge(edge.label(), vertices.get(edge.inVertex().id()), keyValues(edge)));
    }
    graph.tx().commit();
    graph.backup(backup);
    return graph;
  }

  private static Object[] keyValues(Element element) {
    List<Object> all = new ArrayList<>(List.of(T.id, element.id()));
    if (element instanceof Vertex) {
      Collections.addAll(all, T.label, element.label());
    }
    element.properties().forEachRemaining(p -> Collections.addAll(all, p.key(), p.value()));
    return all.toArray();
  }
}
