package io.tendrilgraph.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;

import com.fasterxml.jackson.databind.node.TextNode;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.DefaultEventLoop;
import io.netty.channel.local.LocalAddress;
import io.netty.channel.local.LocalServerChannel;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpVersion;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.error.TransactionTooLargeException;
import io.tendrilgraph.process.error.QueryLimitException;
import io.tendrilgraph.server.config.ServerSettings;
import io.tendrilgraph.server.route.Route;
import io.tendrilgraph.server.route.RouteRequest;
import io.tendrilgraph.server.route.RouteResponse;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.apache.tinkerpop.gremlin.process.traversal.dsl.graph.__;
import org.apache.tinkerpop.gremlin.server.GraphManager;
import org.apache.tinkerpop.gremlin.server.util.DefaultGraphManager;
import org.apache.tinkerpop.gremlin.server.util.DefaultTemporaryException;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.junit.After;
import org.junit.Before;
import org.junit.Test;

/** The terms that {@link Route} promises to those who write one. */
public class RouteEndpointTest {
  private final ServerSettings settings = new ServerSettings();
  private final Graph graph = TendrilGraph.open();
  private final DefaultEventLoop eventLoop = new DefaultEventLoop();
  private final Channel channel = new LocalServerChannel();

  private record Thing(String method, String path, Function<RouteRequest, RouteResponse> body)
      implements Route {
    @Override
    public RouteResponse handle(RouteRequest request) {
      return body.apply(request);
    }
  }

  @Before
  public void activateTheChannel() {
    eventLoop.register(channel).syncUninterruptibly();
    channel.bind(LocalAddress.ANY).syncUninterruptibly();
  }

  @After
  public void nothingIsLeftOnTheThread() throws Exception {
    assertFalse(graph.tx().isOpen());
    assertFalse(Thread.interrupted());
    assertFalse(graph.vertices().hasNext());
    graph.close();
    channel.close().sync();
    eventLoop.shutdownGracefully(0, 0, TimeUnit.SECONDS).sync();
  }

  /** Sends a request to a route that first writes, and never commits. */
  private String put(String path, Function<RouteRequest, RouteResponse> rest) {
    Route route =
        new Thing(
            "PUT",
            "/things/{name}",
            request -> {
              graph.addVertex();
              return rest.apply(request);
            });
    GraphManager graphs = new DefaultGraphManager(settings);
    graphs.putGraph("graph", graph);
    FullHttpRequest request =
        new DefaultFullHttpRequest(
            HttpVersion.HTTP_1_1, HttpMethod.PUT, path, Unpooled.copiedBuffer("body", UTF_8));
    request.headers().set("X-Flag", "on");
    FullHttpResponse response =
        new RouteEndpoint(List.of(route), graphs, settings).answer(request, channel);
    return response.status().code() + " " + response.content().toString(UTF_8);
  }

  private static RouteResponse echo(RouteRequest request) {
    String header = request.header("x-flag").orElseThrow();
    String body = new String(request.body(), UTF_8);
    return request.ok(new TextNode(request.pathParameter("name") + "," + header + "," + body));
  }

  private static String error(int status, String code, String message) {
    return "%d {\"error\":\"%s\",\"msg\":\"%s\"}".formatted(status, code, message);
  }

  @Test
  public void aRouteGetsItsParametersHeadersAndBody() {
    assertEquals("200 \"a+é/b,on,body\"", put("/things/a+%C3%A9%2Fb?x", RouteEndpointTest::echo));
    for (String path : List.of("/things/", "/things/a/b", "/other/a")) {
      assertEquals(
          error(404, "not_found", "There is no route " + path + "."),
          put(path, RouteEndpointTest::echo));
    }
  }

  @Test
  public void anAnswerOverTheLimitIsRefused() {
    settings.tendril.maxResultSize = 5;
    assertEquals(
        error(400, "invalid_query", "The result is larger than tendril.maxResultSize (5 bytes)."),
        put("/things/a", RouteEndpointTest::echo));
  }

  @Test
  public void aRouteIsInterruptedAtTheTimeLimitHoweverItReportsThat() {
    settings.evaluationTimeout = 50;
    String timeout =
        error(400, "invalid_query", "The request ran for longer than evaluationTimeout (50 ms).");
    Function<RouteRequest, RouteResponse> endless =
        request -> graph.traversal().V().repeat(__.identity()).constant(echo(request)).next();
    assertEquals(timeout, put("/things/a", endless));
    assertEquals(
        timeout,
        put(
            "/things/a",
            request -> {
              try {
                return endless.apply(request);
              } catch (RuntimeException e) {
                return RouteResponse.error(500, "internal_error", "interrupted");
              }
            }));
  }

  @Test
  public void aLimitOfTheEngineOrTheStoreIsPassedOnAsTheClientsMistake() {
    for (RuntimeException limit :
        List.of(
            new QueryLimitException("a setting"), new TransactionTooLargeException("a setting"))) {
      assertEquals(
          error(400, "invalid_query", "a setting"),
          put(
              "/things/a",
              request -> {
                throw limit;
              }));
    }
  }

  @Test
  public void anExceptionKeepsItsMessage() {
    assertEquals(
        error(409, "transaction_conflict", "again"),
        put(
            "/things/a",
            request -> {
              throw new IllegalStateException(new DefaultTemporaryException("again"));
            }));
    assertEquals(
        error(500, "internal_error", "outer: inner"),
        put(
            "/things/a",
            request -> {
              throw new IllegalStateException("outer", new IllegalArgumentException("inner"));
            }));
  }
}
