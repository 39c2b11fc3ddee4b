package io.tendrilgraph.server.route;

import com.fasterxml.jackson.databind.JsonNode;
import io.tendrilgraph.process.language.Sources;
import io.tendrilgraph.process.language.json.StoredRoutes;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/** Replaces the stored routes, and answers with the names of the new ones. */
final class BundleRoute extends QueryRoute {
  private final StoredRoutes routes;

  BundleRoute(GraphTraversalSource g, StoredRoutes routes) {
    super(g, "PUT", "/v1/bundle");
    this.routes = routes;
  }

  @Override
  Object answer(RouteRequest request, JsonNode body) {
    Sources.checkWritable(g);
    return Map.of("routes", List.copyOf(routes.replace(body)));
  }
}
