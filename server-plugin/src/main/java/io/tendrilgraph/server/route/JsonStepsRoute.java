package io.tendrilgraph.server.route;

import com.fasterxml.jackson.databind.JsonNode;
import io.tendrilgraph.process.error.ErrorCode;
import io.tendrilgraph.process.error.QueryException;
import io.tendrilgraph.process.language.json.BatchRun;
import io.tendrilgraph.process.language.json.StoredRoutes;
import io.tendrilgraph.process.language.json.syntax.Dialect;
import io.tendrilgraph.process.language.json.syntax.JsonPath;
import io.tendrilgraph.process.language.json.syntax.Request;
import io.tendrilgraph.process.language.json.syntax.RequestReader;
import io.tendrilgraph.process.language.json.syntax.check.CheckedBatch;
import io.tendrilgraph.process.value.Nesting;
import io.tendrilgraph.structure.GraphSettings;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/** Runs a batch of JSON steps, with the headers that HelixDB's SDKs send. */
final class JsonStepsRoute extends QueryRoute {
  private static final String WARM = "x-helix-warm";
  private static final String REQUIRE_WRITER = "x-helix-require-writer";
  private static final String AWAIT_DURABLE = "x-helix-await-durable";

  private record Call(CheckedBatch batch, Map<String, ?> parameters) {}

  private final BiFunction<RouteRequest, JsonNode, Call> reader;

  private JsonStepsRoute(
      GraphTraversalSource g, String path, BiFunction<RouteRequest, JsonNode, Call> reader) {
    super(g, "POST", path);
    this.reader = reader;
  }

  /** For a body that is a whole request. */
  static Route dynamic(GraphTraversalSource g, String path, Dialect dialect) {
    return new JsonStepsRoute(
        g,
        path,
        (request, body) -> {
          Request read = RequestReader.request(body, dialect);
          return new Call(
              new CheckedBatch(read.batch(), Nesting.of(g.getGraph())), read.parameters());
        });
  }

  /** For a body that holds the parameters of a stored route. */
  static Route stored(GraphTraversalSource g, StoredRoutes routes) {
    return new JsonStepsRoute(
        g,
        "/v1/query/{name}",
        (request, body) ->
            new Call(
                routes.find(request.pathParameter("name")),
                RequestReader.parameters(body, JsonPath.ROOT)));
  }

  @Override
  Object answer(RouteRequest request, JsonNode body) {
    Call call = reader.apply(request, body);
    boolean isWrite = call.batch.batch().mayWrite();
    // One server is always the writer, so this header only has to be well formed.
    flag(request, REQUIRE_WRITER);
    if (flag(request, WARM) && isWrite) {
      throw badOption(WARM + " goes only with a read request.");
    }
    if (flag(request, AWAIT_DURABLE) && !isWrite) {
      throw badOption(AWAIT_DURABLE + " goes only with a write request.");
    }
    return new BatchRun(g, call.batch, call.parameters).respond();
  }

  /** A graph whose commits do not wait for the disk has them there after a checkpoint. */
  @Override
  void committed(RouteRequest request) {
    if (flag(request, AWAIT_DURABLE) && !GraphSettings.from(graph.configuration()).store().sync()) {
      graph.checkpoint();
    }
  }

  private static boolean flag(RouteRequest request, String header) {
    String value = request.header(header).orElse("false");
    return switch (value.strip().toLowerCase(Locale.ROOT)) {
      case "true", "1" -> true;
      case "false", "0" -> false;
      default -> throw badOption(header + " must be true, false, 1 or 0, not \"" + value + "\".");
    };
  }

  private static QueryException badOption(String message) {
    return new QueryException(ErrorCode.INVALID_REQUEST_OPTION, message);
  }
}
