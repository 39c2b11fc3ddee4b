package io.tendrilgraph.server.route;

import com.fasterxml.jackson.databind.JsonNode;
import io.tendrilgraph.process.language.json.syntax.JsonPath;
import io.tendrilgraph.process.language.json.syntax.RequestReader;
import io.tendrilgraph.server.config.Safeguards;
import io.tendrilgraph.server.query.TextQueries;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/**
 * Takes {@code {"query": text, "parameters": {…}, "explain": false}} in any language, and gives
 * {@code {"result": …}}.
 */
final class LanguageRoute extends QueryRoute {
  private final TextQueries queries;

  LanguageRoute(GraphTraversalSource g, Safeguards safeguards) {
    super(g, "POST", "/v1/run/{language}");
    queries = new TextQueries(safeguards);
  }

  @Override
  Object answer(RouteRequest request, JsonNode body) {
    String language = request.pathParameter("language");
    TextQueries.requireLanguage(language);
    if (!body.path("query").isTextual()) {
      throw JsonPath.ROOT.field("query").malformed("expected the query's text, as a string.");
    }
    if (body.has("explain") && !body.get("explain").isBoolean()) {
      throw JsonPath.ROOT.field("explain").malformed("expected true or false.");
    }
    Map<String, ?> parameters =
        RequestReader.parameters(body.path("parameters"), JsonPath.ROOT.field("parameters"));
    return queries
        .answer(
            g,
            new TextQueries.Request(
                language, body.get("query").asText(), parameters, body.path("explain").asBoolean()))
        .body();
  }
}
