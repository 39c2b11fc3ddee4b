package io.tendrilgraph.language;

import io.tendrilgraph.TendrilGraph;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph;

/** Air-routes in a temporary graph, to compare a language's answers with Gremlin's. */
public final class AirRoutesGraph {
  private AirRoutesGraph() {}

  public static TendrilGraph open() {
    TendrilGraph graph = TendrilGraph.open();
    try (TinkerGraph source = TinkerFactory.createAirRoutes()) {
      source
          .vertices()
          .forEachRemaining(vertex -> graph.addVertex(keyValues(vertex, T.label, vertex.label())));
      source
          .edges()
          .forEachRemaining(
              edge ->
                  graph
                      .vertices(edge.outVertex().id())
                      .next()
                      .addEdge(
                          edge.label(),
                          graph.vertices(edge.inVertex().id()).next(),
                          keyValues(edge)));
    }
    graph.tx().commit();
    return graph;
  }

  private static Object[] keyValues(Element element, Object... leading) {
    List<Object> all = new ArrayList<>(List.of(leading));
    Collections.addAll(all, T.id, element.id());
    element
        .properties()
        .forEachRemaining(each -> Collections.addAll(all, each.key(), each.value()));
    return all.toArray();
  }
}
