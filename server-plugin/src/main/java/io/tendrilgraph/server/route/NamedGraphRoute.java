package io.tendrilgraph.server.route;

import com.fasterxml.jackson.databind.JsonNode;
import io.tendrilgraph.process.language.c8ql.NamedGraphs;
import io.tendrilgraph.process.language.json.syntax.JsonPath;
import io.tendrilgraph.process.value.PlainValues;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/**
 * Takes {@code {"edges": [label, …]}}, stores it as a named graph, and answers with what it stored.
 */
final class NamedGraphRoute extends QueryRoute {
  private static final String EDGES = "edges";

  NamedGraphRoute(GraphTraversalSource g) {
    super(g, "PUT", "/v1/graphs/{name}");
  }

  @Override
  Object answer(RouteRequest request, JsonNode body) {
    if (!(PlainValues.ofJson(body.path(EDGES)) instanceof List<?> labels)) {
      throw JsonPath.ROOT.field(EDGES).malformed("expected an array of edge labels.");
    }
    String name = request.pathParameter("name");
    return new TreeMap<>(Map.of("name", name, EDGES, NamedGraphs.define(g, name, labels)));
  }
}
