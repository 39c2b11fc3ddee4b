package io.tendrilgraph.server.http;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.QueryStringDecoder;
import io.tendrilgraph.server.config.Safeguards;
import io.tendrilgraph.server.query.Batches;
import io.tendrilgraph.server.query.Fault;
import io.tendrilgraph.server.query.Query;
import io.tendrilgraph.server.query.QueryRunner;
import io.tendrilgraph.server.query.Reply;
import io.tendrilgraph.server.query.ResultBudget;
import io.tendrilgraph.server.websocket.WebSocketService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.UUID;
import org.apache.tinkerpop.gremlin.server.Context;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.apache.tinkerpop.gremlin.server.handler.HttpHandlerUtil;
import org.apache.tinkerpop.gremlin.server.util.TextPlainMessageSerializer;
import org.apache.tinkerpop.gremlin.util.MessageSerializer;
import org.apache.tinkerpop.gremlin.util.message.RequestMessage;
import org.apache.tinkerpop.gremlin.util.message.ResponseMessage;
import org.apache.tinkerpop.gremlin.util.ser.SerTokens;
import org.apache.tinkerpop.gremlin.util.ser.SerializationException;
import org.jspecify.annotations.Nullable;

/** Gremlin over HTTP. It takes POST only: any web page can make a browser send a GET. */
public final class GremlinEndpoint {
  /** How many results are gathered before their size is checked. */
  private static final int BATCH_SIZE = 256;

  private final QueryRunner runner;
  private final Map<String, MessageSerializer<?>> readers;
  private final Map<String, MessageSerializer<?>> writers;
  private final Safeguards safeguards;

  public GremlinEndpoint(
      QueryRunner runner, Map<String, MessageSerializer<?>> serializers, Settings settings) {
    this.runner = runner;
    readers = serializers;
    writers = new HashMap<>(serializers);
    writers.put("text/plain", new TextPlainMessageSerializer());
    safeguards = Safeguards.of(settings);
  }

  static boolean serves(HttpRequest request) {
    String path = new QueryStringDecoder(request.uri()).rawPath();
    return path.equals("/") || path.equals(WebSocketService.PATH);
  }

  FullHttpResponse answer(FullHttpRequest request, ChannelHandlerContext connection) {
    if (!request.method().equals(HttpMethod.POST)) {
      return Responses.methodNotAllowed(request, "POST");
    }
    RequestMessage message;
    try {
      message = HttpHandlerUtil.getRequestMessageFromHttpRequest(request, readers);
    } catch (SerializationException | RuntimeException | StackOverflowError e) {
      return Responses.gremlinError(400, Fault.unreadable(e, safeguards).getMessage(), null);
    }
    Optional<String> type = responseType(request.headers().get(HttpHeaderNames.ACCEPT, "*/*"));
    if (type.isEmpty()) {
      String complaint = "Accept must name one of " + new TreeSet<>(writers.keySet()) + ".";
      return Responses.gremlinError(400, complaint, message.getRequestId());
    }
    WholeReply reply = new WholeReply(message.getRequestId(), type.get(), connection.alloc());
    runner.run(message, connection, reply);
    return Objects.requireNonNull(reply.response);
  }

  /** The first type in an Accept header that the server can write. */
  private Optional<String> responseType(String accept) {
    return Arrays.stream(accept.replace(" ", "").split(","))
        .map(type -> type.replaceAll(";(q|charset)=[^;]*", ""))
        .map(type -> type.equals("*/*") ? SerTokens.MIME_JSON : type)
        .filter(writers::containsKey)
        .findFirst();
  }

  /** An answer in one message. */
  private final class WholeReply implements Reply {
    private final UUID requestId;
    private final String type;
    private final ByteBufAllocator allocator;
    private @Nullable FullHttpResponse response;

    WholeReply(UUID requestId, String type, ByteBufAllocator allocator) {
      this.requestId = requestId;
      this.type = type;
      this.allocator = allocator;
    }

    @Override
    public void serialize(Iterator<?> results, Query.Effect effect, Context context)
        throws InterruptedException {
      List<Object> all = new ArrayList<>();
      ResultBudget gathered = newBudget();
      while (results.hasNext()) {
        List<Object> batch = Batches.next(results, BATCH_SIZE, context);
        if (results.hasNext()) {
          // Measured now, before too many results are on the heap.
          write(batch, gathered).release();
        }
        all.addAll(batch);
      }
      response = Responses.of(200, type, write(all, newBudget()));
    }

    private ResultBudget newBudget() {
      return new ResultBudget(
          Objects.requireNonNull(writers.get(type)), allocator, safeguards.maxResultSize);
    }

    private ByteBuf write(List<Object> results, ResultBudget budget) {
      return budget.serialize(
          ResponseMessage.build(requestId).result(results).create(), results.size());
    }

    @Override
    public boolean discard() {
      if (response != null) {
        response.release();
        response = null;
      }
      return true;
    }

    @Override
    public void succeed() {}

    @Override
    public void fail(Fault fault) {
      discard();
      int status =
          switch (fault.kind()) {
            case MALFORMED, SYNTAX, REFUSED, TIMEOUT, FAIL_STEP -> 400;
            case CONFLICT -> 409;
            case BUSY -> 429;
            case UNSERIALIZABLE, FAILED -> 500;
          };
      response = Responses.gremlinError(status, fault.getMessage(), requestId);
    }
  }
}
