package io.tendrilgraph.server.route;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** What a client sent to a {@link Route}. */
public final class RouteRequest {
  private final Map<String, String> pathParameters;
  private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final byte[] body;
  private final int maxResultSize;

  public RouteRequest(
      Map<String, String> pathParameters,
      Iterable<Map.Entry<String, String>> headers,
      byte[] body,
      int maxResultSize) {
    this.pathParameters = pathParameters;
    headers.forEach(header -> this.headers.putIfAbsent(header.getKey(), header.getValue()));
    this.body = body;
    this.maxResultSize = maxResultSize;
  }

  /** The decoded segment that matched <code>{name}</code> in the route's path. */
  public String pathParameter(String name) {
    return Objects.requireNonNull(pathParameters.get(name), name);
  }

  /** The first value of a header, whose name may be in any letter case. */
  public Optional<String> header(String name) {
    return Optional.ofNullable(headers.get(name));
  }

  public byte[] body() {
    return body;
  }

  /**
   * A 200 response. This throws if the JSON passes {@code tendril.maxResultSize}, so a route that
   * writes calls it before it commits.
   */
  public RouteResponse ok(JsonNode json) {
    return RouteResponse.of(200, json, maxResultSize);
  }
}
