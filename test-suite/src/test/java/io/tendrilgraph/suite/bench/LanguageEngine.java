package io.tendrilgraph.suite.bench;

import io.tendrilgraph.process.language.ParsedQuery;
import io.tendrilgraph.process.value.Nesting;
import io.tendrilgraph.service.Languages;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Graph;

/**
 * Tendril, asked in another language. The resource {@code LANGUAGE.properties} has the text of each
 * query that it is timed on, with the parameters {@code code}, {@code country} and {@code target}.
 * The text is parsed once, and translated and run each time.
 */
final class LanguageEngine extends GremlinEngine {
  private final Map<Query, ParsedQuery> parsed = new EnumMap<>(Query.class);

  LanguageEngine(Graph graph, String language) throws IOException {
    super(graph);
    Properties texts = new Properties();
    try (InputStream in = LanguageEngine.class.getResourceAsStream(language + ".properties")) {
      texts.load(new InputStreamReader(in, StandardCharsets.UTF_8));
    }
    for (String name : texts.stringPropertyNames()) {
      parsed.put(
          Query.valueOf(name),
          Languages.named(language).parse(texts.getProperty(name), Nesting.of(graph)));
    }
  }

  boolean expresses(Query query) {
    return parsed.containsKey(query);
  }

  @Override
  List<?> results(GraphTraversalSource g, Query query, Start start) {
    Map<String, ?> parameters =
        Map.of("code", start.code(), "country", start.country(), "target", start.target());
    Object result = parsed.get(query).run(g, parameters).result();
    if (result instanceof Map<?, ?> response && response.size() == 1) {
      result = response.values().iterator().next();
    }
    return result instanceof List<?> rows ? rows : List.of(result);
  }
}
