package io.tendrilgraph.process.language;

import io.tendrilgraph.process.value.Nesting;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/** A language that {@code tendril.query} and {@code POST /v1/run/{language}} can run. */
public interface QueryLanguage {
  /** What callers ask for it by. */
  String name();

  /**
   * Reads a query's text.
   *
   * @throws QueryException if the text is at fault
   */
  ParsedQuery parse(String text, Nesting nesting);

  /** Parses and runs a query. */
  default Answer run(GraphTraversalSource g, String text, Map<String, ?> parameters) {
    return parse(text, Nesting.of(Sources.readable(g))).run(g, parameters);
  }
}
