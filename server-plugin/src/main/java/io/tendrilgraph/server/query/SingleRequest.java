package io.tendrilgraph.server.query;

import java.util.Map;
import org.apache.tinkerpop.gremlin.server.GraphManager;

/** A request outside any session: one transaction, which never outlives it. */
record SingleRequest(GraphManager graphs) implements Scope {
  @Override
  public Map<String, Object> variables() {
    return Map.of();
  }

  @Override
  public boolean admit(Query query) {
    return true;
  }

  @Override
  public void complete(Query query, Map<String, Object> variables) {
    if (query.ending() == Query.Ending.ROLLBACK) {
      graphs.rollbackAll();
    } else {
      graphs.commitAll();
    }
  }

  @Override
  public void fail(Fault fault) {
    graphs.rollbackAll();
  }
}
