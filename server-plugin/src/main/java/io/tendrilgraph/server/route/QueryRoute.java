package io.tendrilgraph.server.route;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.language.Sources;
import io.tendrilgraph.process.language.Transactions;
import io.tendrilgraph.process.value.JsonText;
import io.tendrilgraph.process.value.Nesting;
import io.tendrilgraph.structure.StoreGraph;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.jspecify.annotations.Nullable;

/** A route that runs as one transaction, and answers a query's own faults with their codes. */
abstract class QueryRoute implements Route {
  final GraphTraversalSource g;
  final StoreGraph graph;
  private final String method;
  private final String path;

  QueryRoute(GraphTraversalSource g, String method, String path) {
    this.g = g;
    this.method = method;
    this.path = path;
    graph = Sources.readable(g);
  }

  /** The body of the response, as a plain value. */
  abstract @Nullable Object answer(RouteRequest request, JsonNode body);

  /** Called once the transaction has been committed. */
  void committed(RouteRequest request) {}

  @Override
  public final String method() {
    return method;
  }

  @Override
  public final String path() {
    return path;
  }

  @Override
  public final RouteResponse handle(RouteRequest request) {
    try {
      JsonNode body = JsonText.parse(request.body(), Nesting.of(graph));
      RouteResponse response =
          Transactions.committing(
              graph, () -> request.ok(JsonNodeFactory.instance.pojoNode(answer(request, body))));
      committed(request);
      return response;
    } catch (QueryException fault) {
      return RouteResponse.error(
          fault.code().status(), fault.code().text(), String.valueOf(fault.getMessage()));
    }
  }
}
