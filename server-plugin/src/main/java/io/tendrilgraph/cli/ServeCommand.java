package io.tendrilgraph.cli;

import io.tendrilgraph.server.TendrilServer;
import io.tendrilgraph.server.config.ServerSettings;
import io.tendrilgraph.server.config.SettingsFile;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the server until the process is told to end. */
@Command(
    name = "serve",
    description = "Serve a graph to Gremlin drivers and over HTTP, on one port.",
    sortOptions = false)
final class ServeCommand implements Callable<Integer> {
  private static final String SAMPLE_QUERY =
      "g.V().has('airport','code','AUS').out('route').count()";

  @Mixin private final GraphOptions graphOptions = new GraphOptions();

  @Option(names = "--host", paramLabel = "H", description = "Where to listen. Default: 127.0.0.1.")
  private @Nullable String host;

  @Option(names = "--port", paramLabel = "N", description = "Default: 8182. 0 picks a free one.")
  private @Nullable Integer port;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Settings in YAML, as in conf/server.yaml. Options override them.")
  private @Nullable Path config;

  @Option(
      names = "--allow-unauthenticated",
      description = "Listen beyond loopback although no authentication is set up.")
  private boolean allowUnauthenticated;

  @Spec
  @SuppressWarnings("NullAway.Init") // Set by picocli.
  private CommandSpec spec;

  @Override
  public Integer call() throws InterruptedException {
    PrintWriter out = spec.commandLine().getOut();
    ServerSettings settings = settings();
    TendrilServer.prepare(settings);
    try (Shutdown shutdown = Shutdown.onExit()) {
      CountDownLatch stopped = new CountDownLatch(1);
      shutdown.closes(stopped::countDown);
      Graph graph = graphOptions.open(settings.graph, shutdown, out);
      TendrilServer server = TendrilServer.start(graph, settings);
      shutdown.closes(server);
      announce(server, out);
      stopped.await();
    }
    return ExitCode.OK;
  }

  ServerSettings settings() {
    ServerSettings settings =
        config == null ? new ServerSettings() : SettingsFile.read(config, System.getenv());
    if (host != null) {
      settings.host = host;
    }
    if (port != null) {
      settings.port = port;
    }
    settings.tendril.allowUnauthenticated |= allowUnauthenticated;
    return settings;
  }

  private void announce(TendrilServer server, PrintWriter out) {
    String query = graphOptions.hasSample() ? SAMPLE_QUERY : "g.V().count()";
    out.printf(
        "Tendril is listening on %s and %s%nTry:%n  curl %s -H 'Accept: text/plain' -d '%s'%n",
        server.httpAddress(),
        server.webSocketAddress(),
        server.httpAddress(),
        "{\"gremlin\": \"" + query.replace("'", "\\\"") + "\"}");
  }
}
