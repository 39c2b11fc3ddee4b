package io.tendrilgraph.server;

import java.util.Objects;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.apache.tinkerpop.gremlin.server.util.CheckedGraphManager;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.util.Tokens;
import org.apache.tinkerpop.gremlin.util.message.RequestMessage;

/**
 * The {@code graphManager} for a stock Gremlin Server. It offers the graph named {@code graph} as
 * the source {@code g}, and rolls back what a request leaves open. The stock server does not do so
 * when a script times out, and the thread's next script would commit those writes with its own.
 */
public final class TendrilGraphManager extends CheckedGraphManager {
  public TendrilGraphManager(Settings settings) {
    super(settings);
    Graph graph = Objects.requireNonNull(getGraph("graph"), "'graphs' must name a 'graph'.");
    putTraversalSource("g", graph.traversal());
    GraphMetrics.register(this);
  }

  @Override
  public void beforeQueryStart(RequestMessage request) {
    rollbackOutsideSession(request);
  }

  @Override
  public void onQueryError(RequestMessage request, Throwable error) {
    rollbackOutsideSession(request);
  }

  private void rollbackOutsideSession(RequestMessage request) {
    if (!request.getArgs().containsKey(Tokens.ARGS_SESSION)) {
      rollbackAll();
    }
  }
}
