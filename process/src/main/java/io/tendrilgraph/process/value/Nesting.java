package io.tendrilgraph.process.value;

import io.tendrilgraph.process.error.QueryException;
import org.apache.tinkerpop.gremlin.structure.Graph;

/** How deep a query may nest. Readers and operators recurse, and this keeps them on the stack. */
public record Nesting(int limit) {
  public static final String SETTING = "gremlin.tendril.maxQueryNesting";

  private static final int DEFAULT = 256;

  public static Nesting of(Graph graph) {
    return new Nesting(graph.configuration().getInt(SETTING, DEFAULT));
  }

  /** The error for something that goes past the limit, such as "The JSON". */
  public QueryException exceededBy(String what) {
    return QueryException.invalid(
        what + " goes more than " + limit + " levels deep. Simplify it, or raise " + SETTING + ".");
  }
}
