package io.tendrilgraph.server.query;

import java.util.Map;

/** Decides when a request's transaction ends. It is called on the thread that runs the request. */
public interface Scope {
  /** The variables that earlier requests left. */
  Map<String, Object> variables();

  /**
   * Throws a {@link Fault} if the query may not run now.
   *
   * @return whether the query is a whole transaction, which may be run again after a conflict
   */
  boolean admit(Query query);

  /** The query has run and its results are serialized. A failed commit throws. */
  void complete(Query query, Map<String, Object> variables);

  void fail(Fault fault);
}
