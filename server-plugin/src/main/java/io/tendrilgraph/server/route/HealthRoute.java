package io.tendrilgraph.server.route;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;

/** Says that the server is ready: it only listens once the graph is open and loaded. */
final class HealthRoute implements Route {
  @Override
  public String method() {
    return "GET";
  }

  @Override
  public String path() {
    return "/v1/health";
  }

  @Override
  public RouteResponse handle(RouteRequest request) {
    return request.ok(JsonNodeFactory.instance.objectNode().put("status", "ok"));
  }
}
