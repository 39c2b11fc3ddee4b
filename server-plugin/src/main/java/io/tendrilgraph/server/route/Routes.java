package io.tendrilgraph.server.route;

import java.util.List;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/** The list of the server's routes. */
public final class Routes {
  private Routes() {}

  /** Every route, serving the graph behind {@code g}. The first that matches a request has it. */
  public static List<Route> over(GraphTraversalSource g) {
    return List.of(new HealthRoute());
  }
}
