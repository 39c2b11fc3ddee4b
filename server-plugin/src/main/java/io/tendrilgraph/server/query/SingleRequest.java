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
  public void admit(Query query) {}

  @Override
  public void complete(Query query, Map<String, Object> variables) {
    graphs.commitAll();
  }

  @Override
  public void fail(Fault fault) {
    graphs.rollbackAll();
  }
}
