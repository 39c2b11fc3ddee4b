package io.tendrilgraph.server.http;

import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.tendrilgraph.server.config.Safeguards;
import io.tendrilgraph.server.query.AuditLog;
import io.tendrilgraph.server.query.ConflictRetry;
import io.tendrilgraph.server.query.Fault;
import io.tendrilgraph.server.query.Job;
import io.tendrilgraph.server.route.Route;
import io.tendrilgraph.server.route.RouteRequest;
import io.tendrilgraph.server.route.RouteResponse;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.tinkerpop.gremlin.server.GraphManager;
import org.apache.tinkerpop.gremlin.server.Settings;

/** Finds the {@link Route} for a request, and runs it on the terms that the interface states. */
public final class RouteEndpoint {
  private final List<Route> routes;
  private final GraphManager graphs;
  private final Settings settings;
  private final ConflictRetry retry;

  public RouteEndpoint(List<Route> routes, GraphManager graphs, Settings settings) {
    this.routes = routes;
    this.graphs = graphs;
    this.settings = settings;
    retry = new ConflictRetry(graphs);
  }

  /** Whether {@link #answer} needs no worker for a request. */
  boolean isImmediate(FullHttpRequest request) {
    String path = new QueryStringDecoder(request.uri()).rawPath();
    return routes.stream().anyMatch(route -> route.isImmediate() && route.path().equals(path));
  }

  FullHttpResponse answer(FullHttpRequest request, Channel channel) {
    String path = new QueryStringDecoder(request.uri()).rawPath();
    List<String> segments;
    try {
      segments = Arrays.stream(path.split("/", -1)).map(RouteEndpoint::decode).toList();
    } catch (IllegalArgumentException e) {
      return Responses.error(request, 400, "invalid_request_option", Fault.describe(e));
    }
    Set<String> otherMethods = new TreeSet<>();
    for (Route route : routes) {
      Optional<Map<String, String>> parameters = match(route.path(), segments);
      if (parameters.isPresent() && route.method().equals(request.method().name())) {
        AuditLog.record(settings, channel, route.method() + " " + path);
        return Responses.of(run(route, toRouteRequest(request, parameters.get()), channel));
      } else if (parameters.isPresent()) {
        otherMethods.add(route.method());
      }
    }
    return otherMethods.isEmpty()
        ? Responses.error(request, 404, "not_found", "There is no route " + path + ".")
        : Responses.methodNotAllowed(request, String.join(", ", otherMethods));
  }

  /** In a path, unlike in a query string, a plus is a plus. */
  private static String decode(String segment) {
    return QueryStringDecoder.decodeComponent(segment.replace("+", "%2B"));
  }

  private static Optional<Map<String, String>> match(String template, List<String> segments) {
    String[] wanted = template.split("/", -1);
    if (wanted.length != segments.size()) {
      return Optional.empty();
    }
    Map<String, String> parameters = new HashMap<>();
    for (int i = 0; i < wanted.length; i++) {
      if (wanted[i].startsWith("{") && !segments.get(i).isEmpty()) {
        parameters.put(wanted[i].substring(1, wanted[i].length() - 1), segments.get(i));
      } else if (!wanted[i].equals(segments.get(i))) {
        return Optional.empty();
      }
    }
    return Optional.of(parameters);
  }

  private RouteRequest toRouteRequest(FullHttpRequest request, Map<String, String> parameters) {
    return new RouteRequest(
        parameters,
        request.headers(),
        ByteBufUtil.getBytes(request.content()),
        Safeguards.of(settings).maxResultSize);
  }

  private RouteResponse run(Route route, RouteRequest request, Channel channel) {
    if (route.isImmediate()) {
      return route.handle(request);
    }
    Job job = Job.begin(channel);
    try (job) {
      job.limitTo(settings.evaluationTimeout);
      RouteResponse response = retry.run(() -> route.handle(request), () -> true);
      // A route that succeeded may have committed, so its answer stands even if it came late.
      return response.status() == 200
          ? response
          : job.stoppedBy().map(RouteEndpoint::toResponse).orElse(response);
    } catch (Throwable thrown) {
      return toResponse(job.explain(thrown));
    } finally {
      graphs.rollbackAll();
    }
  }

  private static RouteResponse toResponse(Fault fault) {
    return switch (fault.kind()) {
      case MALFORMED, SYNTAX, REFUSED, TIMEOUT, FAIL_STEP ->
          RouteResponse.error(400, "invalid_query", fault.getMessage());
      case CONFLICT -> RouteResponse.error(409, "transaction_conflict", fault.getMessage());
      case BUSY, UNSERIALIZABLE, FAILED ->
          RouteResponse.error(500, "internal_error", fault.getMessage());
    };
  }
}
