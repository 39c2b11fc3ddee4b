package io.tendrilgraph.process.language;

import io.tendrilgraph.process.error.QueryException;
import java.util.Map;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/**
 * A query that can be run any number of times. Parameters are values, and never become part of the
 * text. Each method raises a {@link QueryException} if the query or its parameters are at fault.
 */
public interface ParsedQuery {
  /**
   * Runs in the calling thread's transaction, which the caller commits. If a query that writes
   * fails, the transaction is rolled back, so that nobody can commit half of it.
   */
  Answer run(GraphTraversalSource g, Map<String, ?> parameters);

  /** The engine's plan, as text. Nothing is run. */
  String explain(GraphTraversalSource g, Map<String, ?> parameters);
}
