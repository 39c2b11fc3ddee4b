package io.tendrilgraph.server.route;

import io.tendrilgraph.process.language.json.StoredRoutes;
import io.tendrilgraph.process.language.json.syntax.Dialect;
import io.tendrilgraph.server.config.Safeguards;
import io.tendrilgraph.structure.StoreGraph;
import java.util.List;
import java.util.Optional;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/** The list of the server's routes. */
public final class Routes {
  private Routes() {}

  /** Every route, serving the graph behind {@code g}. The first that matches a request has it. */
  public static List<Route> over(GraphTraversalSource g, Safeguards safeguards) {
    if (!(g.getGraph() instanceof StoreGraph graph)) {
      // The benchmark puts another provider behind the same server. It has only Gremlin.
      return List.of(new HealthRoute(Optional::empty));
    }
    StoredRoutes stored = new StoredRoutes(graph);
    return List.of(
        new HealthRoute(graph::writeFailure),
        JsonStepsRoute.dynamic(g, "/v1/query", Dialect.LIST),
        JsonStepsRoute.dynamic(g, "/v2/query", Dialect.TREE),
        JsonStepsRoute.stored(g, stored),
        new BundleRoute(g, stored),
        new NamedGraphRoute(g),
        new LanguageRoute(g, safeguards));
  }
}
