package io.tendrilgraph.server;

import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.http.HttpServerCodec;
import io.tendrilgraph.server.config.Safeguards;
import io.tendrilgraph.server.config.SettingsCheck;
import io.tendrilgraph.server.connection.Connection;
import io.tendrilgraph.server.connection.ConnectionLimits;
import io.tendrilgraph.server.http.BrowserPolicy;
import io.tendrilgraph.server.http.GremlinEndpoint;
import io.tendrilgraph.server.http.HttpAuthentication;
import io.tendrilgraph.server.http.HttpConnection;
import io.tendrilgraph.server.http.HttpService;
import io.tendrilgraph.server.http.RequestAggregator;
import io.tendrilgraph.server.http.RouteEndpoint;
import io.tendrilgraph.server.query.QueryRunner;
import io.tendrilgraph.server.route.Routes;
import io.tendrilgraph.server.session.SessionRegistry;
import io.tendrilgraph.server.websocket.WebSocketService;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.GraphTraversalSource;
import org.apache.tinkerpop.gremlin.server.AbstractChannelizer;
import org.apache.tinkerpop.gremlin.server.util.ServerGremlinExecutor;

/**
 * Serves Gremlin over WebSocket and HTTP, and Tendril's routes, on one port.
 *
 * <p>Requests go to {@link QueryRunner} and not to the stock processors, which leave a transaction
 * open after a script's time-out and after a session's disconnect, serialize HTTP results after the
 * commit, and cannot bound a result.
 */
@SuppressWarnings("NullAway.Init") // Gremlin Server calls init() before it accepts a connection.
public final class TendrilChannelizer extends AbstractChannelizer {
  private HttpService http;
  private SessionRegistry sessions;
  private ConnectionLimits limits;

  @Override
  public void init(ServerGremlinExecutor server) {
    SettingsCheck.run(server.getSettings());
    super.init(server);
    GraphMetrics.register(graphManager);
    sessions = new SessionRegistry(settings, graphManager);
    limits = ConnectionLimits.start(settings, scheduledExecutorService);
    QueryRunner runner = new QueryRunner(server);
    GraphTraversalSource g = (GraphTraversalSource) graphManager.getTraversalSource("g");
    http =
        new HttpService(
            settings,
            new BrowserPolicy(settings, authenticator),
            new HttpAuthentication(authenticator),
            new GremlinEndpoint(runner, serializers, settings),
            new RouteEndpoint(Routes.over(g, Safeguards.of(settings)), graphManager, settings),
            new WebSocketService(server, runner, serializers, authenticator, sessions),
            gremlinExecutorService);
  }

  @Override
  public void configure(ChannelPipeline pipeline) {
    Connection connection = limits.register(pipeline);
    pipeline.addLast(
        new HttpServerCodec(
            settings.maxInitialLineLength, settings.maxHeaderSize, settings.maxChunkSize),
        new RequestAggregator(settings),
        new HttpConnection(http, connection));
  }

  /** To be called once the server has stopped. */
  void close() {
    sessions.close();
  }
}
