package io.tendrilgraph.server.route;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.Optional;
import java.util.function.Supplier;

/** Says whether the graph can take writes. The server only listens once it is open and loaded. */
final class HealthRoute implements Route {
  private final Supplier<Optional<String>> writeFailure;

  /** {@code writeFailure} must not block. */
  HealthRoute(Supplier<Optional<String>> writeFailure) {
    this.writeFailure = writeFailure;
  }

  @Override
  public boolean isImmediate() {
    return true;
  }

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
    return writeFailure
        .get()
        .map(cause -> RouteResponse.error(503, "store_unavailable", cause))
        .orElseGet(() -> request.ok(JsonNodeFactory.instance.objectNode().put("status", "ok")));
  }
}
