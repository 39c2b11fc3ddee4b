package io.tendrilgraph.server.http;

import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.TooLongHttpContentException;
import io.netty.handler.timeout.IdleState;
import io.netty.handler.timeout.IdleStateEvent;
import io.tendrilgraph.server.config.Safeguards;
import io.tendrilgraph.server.connection.Connection;
import io.tendrilgraph.server.query.Fault;
import io.tendrilgraph.server.websocket.WebSocketService;
import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The one door of a connection. Each request, in turn, passes the browser policy and
 * authentication, and then goes to Gremlin, to a route, or on to become a WebSocket.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel by itself.
public final class HttpConnection extends ChannelInboundHandlerAdapter {
  private static final Logger LOG = LoggerFactory.getLogger(HttpConnection.class);

  /** Closing on a client that is still sending would discard the answer it has not yet read. */
  private static final long LINGER_SECONDS = 10;

  /** Only by reading on can the server see a client leave, so a few small requests may wait. */
  private static final int READ_AHEAD_REQUESTS = 16;

  private static final int READ_AHEAD_BYTES = 64 * 1024;

  private final HttpService service;
  private final Connection connection;
  private final Queue<FullHttpRequest> waiting = new ArrayDeque<>();
  private boolean busy;

  public HttpConnection(HttpService service, Connection connection) {
    this.connection = connection;
    this.service = service;
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    waiting.add((FullHttpRequest) message);
    advance(context);
  }

  private void advance(ChannelHandlerContext context) {
    FullHttpRequest next = busy ? null : waiting.poll();
    context.channel().config().setAutoRead(mayReadAhead());
    busy |= next != null;
    connection.setInUse(busy);
    if (next != null) {
      dispatch(context, next);
    }
  }

  private boolean mayReadAhead() {
    return waiting.size() < READ_AHEAD_REQUESTS
        && waiting.stream().allMatch(next -> next.content().readableBytes() <= READ_AHEAD_BYTES);
  }

  private void dispatch(ChannelHandlerContext context, FullHttpRequest request) {
    Optional<String> objection = service.browsers().objection(request);
    if (request.decoderResult().isFailure()) {
      respond(context, request, unreadable(request));
    } else if (objection.isPresent()) {
      respond(context, request, Responses.error(request, 403, "forbidden", objection.get()));
    } else if (connection.isSurplus() && !service.routes().isImmediate(request)) {
      String message = Fault.tooManyConnections(Safeguards.of(service.settings()).maxConnections);
      respond(context, request, Responses.error(request, 429, "too_many_requests", message));
    } else if (service.browsers().isPreflight(request)) {
      respond(
          context,
          request,
          new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.NO_CONTENT));
    } else {
      boolean admitted = service.authentication().admits(request, context.channel());
      if (isUpgrade(request)) {
        // Drivers authenticate after the upgrade, by SASL, if they have not done so here.
        service.webSockets().takeOver(context, request);
      } else if (admitted && service.routes().isImmediate(request)) {
        respond(context, request, answer(context, request));
      } else if (admitted) {
        submit(context, request);
      } else {
        respond(context, request, unauthorized(request));
      }
    }
  }

  private static boolean isUpgrade(FullHttpRequest request) {
    return request.uri().equals(WebSocketService.PATH)
        && request
            .headers()
            .containsValue(HttpHeaderNames.UPGRADE, HttpHeaderValues.WEBSOCKET, true);
  }

  private void submit(ChannelHandlerContext context, FullHttpRequest request) {
    try {
      service.workers().execute(() -> respond(context, request, answer(context, request)));
    } catch (RejectedExecutionException full) {
      String message = Fault.queueFull().getMessage();
      respond(context, request, Responses.error(request, 429, "too_many_requests", message));
    }
  }

  private FullHttpResponse answer(ChannelHandlerContext context, FullHttpRequest request) {
    try {
      return GremlinEndpoint.serves(request)
          ? service.gremlin().answer(request, context)
          : service.routes().answer(request, context.channel());
    } catch (Throwable thrown) {
      return Responses.error(request, 500, "internal_error", Fault.of(thrown).getMessage());
    }
  }

  private FullHttpResponse unreadable(FullHttpRequest request) {
    Throwable cause = request.decoderResult().cause();
    if (cause instanceof TooLongHttpContentException) {
      return Responses.error(
          request,
          GremlinEndpoint.serves(request) ? 413 : 400,
          "invalid_request_body",
          Fault.requestTooLarge(service.settings().maxContentLength));
    }
    return Responses.error(request, 400, "invalid_request_option", Fault.describe(cause));
  }

  private static FullHttpResponse unauthorized(FullHttpRequest request) {
    FullHttpResponse response =
        Responses.error(
            request, 401, "unauthorized", "The request needs valid Basic or Bearer credentials.");
    response.headers().set(HttpHeaderNames.WWW_AUTHENTICATE, "Basic realm=\"Tendril\"");
    return response;
  }

  /** May be called on any thread; the next request starts once the response has left. */
  private void respond(
      ChannelHandlerContext context, FullHttpRequest request, FullHttpResponse response) {
    boolean readable = request.decoderResult().isSuccess();
    boolean keepAlive = readable && HttpUtil.isKeepAlive(request) && !connection.isSurplus();
    service.browsers().share(request, response.headers());
    HttpUtil.setKeepAlive(response.headers(), request.protocolVersion(), keepAlive);
    HttpUtil.setContentLength(response, response.content().readableBytes());
    request.release();
    ChannelFuture written = context.writeAndFlush(response);
    if (keepAlive) {
      written.addListener(
          done -> {
            busy = false;
            advance(context);
          });
    } else if (readable) {
      written.addListener(ChannelFutureListener.CLOSE);
    } else {
      context.executor().schedule(() -> context.close(), LINGER_SECONDS, TimeUnit.SECONDS);
    }
  }

  @Override
  public void handlerRemoved(ChannelHandlerContext context) {
    waiting.forEach(FullHttpRequest::release);
    waiting.clear();
  }

  @Override
  public void userEventTriggered(ChannelHandlerContext context, Object event) {
    if (!(event instanceof IdleStateEvent idle)) {
      context.fireUserEventTriggered(event);
    } else if (idle.state() == IdleState.ALL_IDLE && !busy) {
      context.close();
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    LOG.debug("Closing an HTTP connection", cause);
    context.close();
  }
}
