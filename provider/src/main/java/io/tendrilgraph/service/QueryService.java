package io.tendrilgraph.service;

import io.tendrilgraph.process.language.QueryLanguage;
import io.tendrilgraph.process.value.Nesting;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.structure.Graph;

/** {@code tendril.query}: runs a query of another language in the caller's transaction. */
final class QueryService {
  private QueryService() {}

  /** Under ReadOnlyStrategy each language refuses its own writes. */
  static TendrilService of(Graph graph) {
    return new StartService(
            "tendril.query",
            Map.of(
                "language",
                "One of " + Languages.names(),
                "query",
                "The query's text",
                "parameters",
                "A map of the query's parameters; none by default",
                "explain",
                "If true, gives the plan as text and runs nothing"),
            (call, caller) -> {
              GraphTraversalSource g = new GraphTraversalSource(graph, caller.getStrategies());
              QueryLanguage language = Languages.named(call.text("language"));
              if (call.flag("explain")) {
                return List.of(
                    language
                        .parse(call.text("query"), Nesting.of(graph))
                        .explain(g, call.map("parameters")));
              }
              return Collections.singletonList(
                  language.run(g, call.text("query"), call.map("parameters")).result());
            })
        .obeying(Restriction.READ_ONLY);
  }
}
