package io.tendrilgraph.suite.tinkerpop;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.server.TendrilServer;
import io.tendrilgraph.server.config.ServerSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.tinkerpop.gremlin.driver.Cluster;
import org.apache.tinkerpop.gremlin.driver.remote.DriverRemoteConnection;
import org.apache.tinkerpop.gremlin.process.traversal.AnonymousTraversalSource;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;

/** Each graph behind a Tendril server of its own, reached with the Java driver. */
final class RemoteWorld extends EmbeddedWorld {
  private record Served(TendrilServer server, Cluster cluster, DriverRemoteConnection connection) {}

  private final Map<TendrilGraph, Served> served = new HashMap<>();
  private TendrilGraph reused;

  RemoteWorld() {
    super(Map.of());
  }

  @Override
  GraphTraversalSource sourceOf(TendrilGraph graph) {
    Served each = served.computeIfAbsent(graph, RemoteWorld::serve);
    GraphTraversalSource g = AnonymousTraversalSource.traversal().with(each.connection());
    return scenario().getSourceTagNames().contains("@GraphComputerOnly") ? g.withComputer() : g;
  }

  private static Served serve(TendrilGraph graph) {
    ServerSettings settings = new ServerSettings();
    settings.port = 0;
    settings.tendril.allowIo = true;
    TendrilServer server = TendrilServer.start(graph, settings);
    Cluster cluster =
        Cluster.build("127.0.0.1")
            .port(server.port())
            .minConnectionPoolSize(1)
            .nioPoolSize(1)
            .create();
    return new Served(server, cluster, DriverRemoteConnection.using(cluster.connect(), "g"));
  }

  /** One graph is emptied again and again, which spares starting a server for each scenario. */
  @Override
  TendrilGraph emptyGraph() {
    if (reused == null) {
      reused = super.emptyGraph();
    }
    return reused;
  }

  @Override
  void discard(TendrilGraph graph) {
    graph.traversal().V().drop().iterate();
    graph.tx().commit();
  }

  @Override
  protected void after() {
    // Together, since each takes seconds to stop, nearly all of it idle.
    List<CompletableFuture<Void>> stopping = new ArrayList<>();
    for (Served each : served.values()) {
      stopping.add(each.cluster().closeAsync());
      stopping.add(
          CompletableFuture.runAsync(each.server()::close, work -> new Thread(work).start()));
    }
    stopping.forEach(CompletableFuture::join);
    super.after();
  }
}
