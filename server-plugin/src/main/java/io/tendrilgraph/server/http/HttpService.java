package io.tendrilgraph.server.http;

import io.tendrilgraph.server.websocket.WebSocketService;
import java.util.concurrent.Executor;
import org.apache.tinkerpop.gremlin.server.Settings;

/** What all of a server's HTTP connections share. */
public record HttpService(
    Settings settings,
    BrowserPolicy browsers,
    HttpAuthentication authentication,
    GremlinEndpoint gremlin,
    RouteEndpoint routes,
    WebSocketService webSockets,
    Executor workers) {}
