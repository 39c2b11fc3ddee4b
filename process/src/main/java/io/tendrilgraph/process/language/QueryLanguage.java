package io.tendrilgraph.process.language;

import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.jspecify.annotations.Nullable;

/** A language that {@code tendril.query} and {@code POST /v1/run/{language}} can run. */
public interface QueryLanguage {
  /** What callers ask for it by. */
  String name();

  /**
   * Runs a query in the calling thread's transaction, which the caller commits, or rolls back after
   * a failure.
   *
   * @param parameters values, which never become part of the text
   * @return a {@linkplain PlainValues plain value}
   * @throws QueryException if the query or its parameters are at fault
   */
  @Nullable Object run(GraphTraversalSource g, String text, Map<String, ?> parameters);
}
