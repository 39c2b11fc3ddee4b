package io.tendrilgraph.server;

import io.netty.util.NetUtil;
import io.tendrilgraph.server.config.ServerSettings;
import io.tendrilgraph.server.config.SettingsCheck;
import io.tendrilgraph.server.config.SetupException;
import io.tendrilgraph.server.query.GroovyRewrites;
import io.tendrilgraph.server.query.Workers;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Map;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.tinkerpop.gremlin.groovy.jsr223.GroovyCompilerGremlinPlugin;
import org.apache.tinkerpop.gremlin.server.GraphManager;
import org.apache.tinkerpop.gremlin.server.GremlinServer;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.apache.tinkerpop.gremlin.structure.Graph;

/**
 * A running Gremlin Server with Tendril's channelizer, over one graph that it closes at the end.
 */
public final class TendrilServer implements AutoCloseable {
  private final GremlinServer server;
  private final ServerSettings settings;

  private TendrilServer(GremlinServer server, ServerSettings settings) {
    this.server = server;
    this.settings = settings;
  }

  /**
   * Checks the settings and tries the address, so that a mistake shows before a graph is opened.
   * Port 0 is replaced by a free one.
   */
  public static void prepare(ServerSettings settings) {
    SettingsCheck.run(settings);
    try (ServerSocket trial = new ServerSocket()) {
      trial.bind(new InetSocketAddress(settings.host, settings.port));
      settings.port = trial.getLocalPort();
    } catch (IOException e) {
      throw new SetupException(
          "Cannot listen on %s port %d: %s."
              .formatted(settings.host, settings.port, e.getMessage()),
          e);
    }
  }

  public static TendrilServer start(Graph graph, ServerSettings settings) {
    prepare(settings);
    settings.channelizer = TendrilChannelizer.class.getName();
    if (settings.tendril.allowGroovy) {
      settings.scriptEngines.put("gremlin-groovy", interruptibleGroovy());
    }
    GremlinServer server =
        new GremlinServer(
            settings, Workers.pool("worker", settings.gremlinPool, settings.maxWorkQueueSize));
    GraphManager graphs = server.getServerGremlinExecutor().getGraphManager();
    graphs.putGraph("graph", graph);
    graphs.putTraversalSource("g", graph.traversal());
    try {
      server.start().join();
    } catch (Exception e) {
      server.stop().join();
      throw new SetupException(
          "The server did not start: " + ExceptionUtils.getRootCause(e).getMessage(), e);
    }
    return new TendrilServer(server, settings);
  }

  private static Settings.ScriptEngineSettings interruptibleGroovy() {
    Settings.ScriptEngineSettings groovy = new Settings.ScriptEngineSettings();
    groovy.plugins.put(
        GroovyCompilerGremlinPlugin.class.getName(), Map.of("enableThreadInterrupt", true));
    groovy.plugins.put(GroovyRewrites.class.getName(), Map.of());
    return groovy;
  }

  public int port() {
    return settings.port;
  }

  public String httpAddress() {
    return address("http");
  }

  public String webSocketAddress() {
    return address("ws") + "/gremlin";
  }

  private String address(String scheme) {
    return scheme
        + (SettingsCheck.usesTls(settings) ? "s://" : "://")
        + NetUtil.toSocketAddressString(settings.host, settings.port);
  }

  /** Stops the requests under way, rolls their transactions back and closes the graph. */
  @Override
  public void close() {
    server.stop().join();
    ((TendrilChannelizer) server.getChannelizer()).close();
  }
}
