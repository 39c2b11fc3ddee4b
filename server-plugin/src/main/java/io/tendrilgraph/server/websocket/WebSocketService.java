package io.tendrilgraph.server.websocket;

import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.websocketx.WebSocketDecoderConfig;
import io.netty.handler.codec.http.websocketx.WebSocketFrameAggregator;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolConfig;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import io.tendrilgraph.server.query.QueryRunner;
import io.tendrilgraph.server.session.ConnectionSessions;
import io.tendrilgraph.server.session.SessionRegistry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.apache.tinkerpop.gremlin.server.auth.Authenticator;
import org.apache.tinkerpop.gremlin.server.handler.GremlinResponseFrameEncoder;
import org.apache.tinkerpop.gremlin.server.handler.SaslAuthenticationHandler;
import org.apache.tinkerpop.gremlin.server.handler.StateKey;
import org.apache.tinkerpop.gremlin.server.handler.WsGremlinResponseFrameEncoder;
import org.apache.tinkerpop.gremlin.server.util.ServerGremlinExecutor;
import org.apache.tinkerpop.gremlin.util.MessageSerializer;

/** Turns an HTTP connection into one that speaks the drivers' protocol. */
public final class WebSocketService {
  public static final String PATH = "/gremlin";

  private final ServerGremlinExecutor server;
  private final QueryRunner runner;
  private final Map<String, MessageSerializer<?>> serializers;
  private final Authenticator authenticator;
  private final SessionRegistry registry;

  public WebSocketService(
      ServerGremlinExecutor server,
      QueryRunner runner,
      Map<String, MessageSerializer<?>> serializers,
      Authenticator authenticator,
      SessionRegistry registry) {
    this.server = server;
    this.runner = runner;
    this.serializers = serializers;
    this.authenticator = authenticator;
    this.registry = registry;
  }

  /** Replaces the handler at {@code http} and answers the upgrade request. */
  public void takeOver(ChannelHandlerContext http, FullHttpRequest upgrade) {
    Settings settings = server.getSettings();
    // A request somewhat over the limit is still read, so that the refusal can carry its id.
    int frameLimit = (int) Math.min(Integer.MAX_VALUE, 2L * settings.maxContentLength);
    WebSocketDecoderConfig frames =
        WebSocketDecoderConfig.newBuilder()
            .maxFramePayloadLength(frameLimit)
            .closeOnProtocolViolation(false)
            .build();

    ConnectionSessions sessions = new ConnectionSessions(registry, http.executor());
    List<ChannelHandler> handlers = new ArrayList<>();
    handlers.add(new ConnectionFailures(settings));
    handlers.add(
        new WebSocketServerProtocolHandler(
            WebSocketServerProtocolConfig.newBuilder()
                .websocketPath(PATH)
                .decoderConfig(frames)
                .build()));
    handlers.add(new WebSocketFrameAggregator(frameLimit));
    handlers.add(new WsGremlinResponseFrameEncoder());
    handlers.add(new GremlinResponseFrameEncoder());
    handlers.add(new RequestDecoder(serializers, sessions, settings));
    if (authenticator.requireAuthentication()
        && http.channel().attr(StateKey.AUTHENTICATED_USER).get() == null) {
      handlers.add(new SaslAuthenticationHandler(authenticator, null, settings));
    }
    handlers.add(
        new DriverConnection(runner, sessions, server.getGremlinExecutorService(), settings));
    handlers.add(new ConnectionFailures(settings));

    Collections.reverse(handlers);
    handlers.forEach(handler -> http.pipeline().addAfter(http.name(), null, handler));
    http.fireChannelRead(upgrade);
    http.pipeline().remove(http.handler());
  }
}
