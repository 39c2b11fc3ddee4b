package io.tendrilgraph.cli;

import io.tendrilgraph.server.config.SetupException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.process.traversal.TextP;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Element;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.T;
import org.apache.tinkerpop.gremlin.structure.Vertex;
import org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerFactory;

/** The sample graph of airports and routes that TinkerPop ships. */
public final class AirRoutes {
  static final String NAME = "air-routes";

  private static final Map<String, Object> INDEX = Map.of("label", "airport", "property", "code");

  private AirRoutes() {}

  /** Loads the sample into an empty graph, and leaves a graph that was loaded with it alone. */
  public static void ensureLoaded(Graph graph, PrintWriter out) {
    GraphTraversalSource g = graph.traversal();
    try {
      if (!g.V().hasNext()) {
        out.println("Loading " + NAME + "...");
        copy(TinkerFactory.createAirRoutes(), graph);
        g.call("tendril.index.create", INDEX).iterate();
        graph.tx().commit();
        g.call("tendril.checkpoint").iterate();
      } else if (!holdsSample(g)) {
        throw new SetupException(
            "The folder holds another graph, so " + NAME + " is not loaded into it.");
      }
    } finally {
      graph.tx().rollback();
    }
  }

  /** The sample describes itself in its first vertex. */
  private static boolean holdsSample(GraphTraversalSource g) {
    return g.V(0).hasLabel("version").has("desc", TextP.startingWith("Air Routes")).hasNext();
  }

  private static void copy(Graph from, Graph to) {
    Map<Vertex, Vertex> copies = new HashMap<>();
    from.vertices()
        .forEachRemaining(
            vertex -> copies.put(vertex, to.addVertex(fields(vertex, T.label, vertex.label()))));
    from.edges()
        .forEachRemaining(
            edge ->
                Objects.requireNonNull(copies.get(edge.outVertex()))
                    .addEdge(edge.label(), copies.get(edge.inVertex()), fields(edge)));
  }

  private static Object[] fields(Element element, Object... more) {
    List<Object> fields = new ArrayList<>(List.of(more));
    fields.addAll(List.of(T.id, element.id()));
    element
        .properties()
        .forEachRemaining(property -> fields.addAll(List.of(property.key(), property.value())));
    return fields.toArray();
  }
}
