package io.tendrilgraph.suite.server;

import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.cli.AirRoutes;
import io.tendrilgraph.server.TendrilServer;
import io.tendrilgraph.server.config.ServerSettings;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.configuration2.MapConfiguration;
import org.apache.tinkerpop.gremlin.driver.Cluster;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.junit.rules.ExternalResource;

/** A server in this JVM, on a free loopback port and a temporary graph. */
final class RunningServer extends ExternalResource {
  private final Supplier<ServerSettings> settings;
  private final List<Cluster> clusters = new ArrayList<>();
  private Supplier<Graph> graphs = TendrilGraph::open;
  private TendrilServer server;
  volatile Graph graph;
  Http http;

  RunningServer(Supplier<ServerSettings> settings) {
    this.settings = settings;
  }

  static RunningServer with(Consumer<ServerSettings> changes) {
    return new RunningServer(
        () -> {
          ServerSettings settings = new ServerSettings();
          changes.accept(settings);
          return settings;
        });
  }

  /** Serves a graph that the test opens, so that it can outlast a {@link #restart}. */
  RunningServer over(Supplier<Graph> opener) {
    graphs = opener;
    return this;
  }

  static Graph openFolder(Path folder) {
    return TendrilGraph.open(
        new MapConfiguration(Map.of("gremlin.tendril.directory", folder.toString())));
  }

  @Override
  protected void before() {
    start(0);
  }

  /** Stops the server, and starts another on the same port. */
  void restart() {
    server.close();
    start(port());
  }

  private void start(int port) {
    ServerSettings chosen = settings.get();
    chosen.port = port;
    graph = graphs.get();
    // Too late for the store, but the limits of a query are read as it runs.
    chosen.graph.forEach(graph.configuration()::setProperty);
    server = TendrilServer.start(graph, chosen);
    http = Http.to(server.port());
  }

  void loadSample() {
    AirRoutes.ensureLoaded(graph, new PrintWriter(Writer.nullWriter()));
  }

  int port() {
    return server.port();
  }

  /** A driver, closed with the server. */
  Cluster cluster(UnaryOperator<Cluster.Builder> options) {
    Cluster cluster = options.apply(driver(port())).create();
    clusters.add(cluster);
    return cluster;
  }

  static Cluster.Builder driver(int port) {
    return Cluster.build("127.0.0.1").port(port).minConnectionPoolSize(1).nioPoolSize(1);
  }

  /** How many committed vertices have a label, as seen by the test's own thread. */
  long committed(String label) {
    try {
      return graph.traversal().V().hasLabel(label).count().next();
    } finally {
      graph.tx().rollback();
    }
  }

  @Override
  protected void after() {
    // Together, since each takes seconds to stop, nearly all of it idle.
    List<CompletableFuture<Void>> stopping = clusters.stream().map(Cluster::closeAsync).toList();
    server.close();
    stopping.forEach(CompletableFuture::join);
  }
}
