package io.tendrilgraph.server.route;

import com.fasterxml.jackson.databind.JsonNode;
import io.tendrilgraph.process.json.model.Place;
import io.tendrilgraph.process.json.read.RequestReader;
import io.tendrilgraph.process.language.QueryLanguage;
import io.tendrilgraph.service.Languages;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/**
 * Takes {@code {"query": text, "parameters": {…}}} in any language, and gives {@code {"result":
 * …}}.
 */
final class LanguageRoute extends QueryRoute {
  LanguageRoute(GraphTraversalSource g) {
    super(g, "POST", "/v1/run/{language}");
  }

  @Override
  Object answer(RouteRequest request, JsonNode body) {
    QueryLanguage language = Languages.named(request.pathParameter("language"));
    if (!body.path("query").isTextual()) {
      throw Place.ROOT.field("query").malformed("expected the query's text, as a string.");
    }
    Map<String, ?> parameters =
        RequestReader.parameters(body.path("parameters"), Place.ROOT.field("parameters"));
    return language.run(g, body.get("query").asText(), parameters).body();
  }
}
