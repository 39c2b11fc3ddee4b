package io.tendrilgraph.server.websocket;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.TextWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.tendrilgraph.server.config.Safeguards;
import io.tendrilgraph.server.query.Batches;
import io.tendrilgraph.server.query.Fault;
import io.tendrilgraph.server.query.Query;
import io.tendrilgraph.server.query.Reply;
import io.tendrilgraph.server.query.ResultBudget;
import io.tendrilgraph.server.query.Workers;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import org.apache.tinkerpop.gremlin.process.traversal.Failure;
import org.apache.tinkerpop.gremlin.server.Context;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.apache.tinkerpop.gremlin.server.handler.StateKey;
import org.apache.tinkerpop.gremlin.util.MessageSerializer;
import org.apache.tinkerpop.gremlin.util.Tokens;
import org.apache.tinkerpop.gremlin.util.message.RequestMessage;
import org.apache.tinkerpop.gremlin.util.message.ResponseMessage;
import org.apache.tinkerpop.gremlin.util.message.ResponseStatusCode;
import org.jspecify.annotations.Nullable;

/**
 * An answer in batches. Those of a read leave as they are made, as fast as the client takes them.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel by itself.
final class StreamedReply implements Reply {
  private final ChannelHandlerContext connection;
  private final UUID requestId;
  private final boolean binary;
  private final int batchSize;
  private final MessageSerializer<?> serializer;
  private final int maxResultSize;
  private final List<WebSocketFrame> heldBack = new ArrayList<>();
  private boolean hasSent;

  /** To be made on the event loop, while the channel still names this request's serializer. */
  StreamedReply(ChannelHandlerContext connection, RequestMessage request, Settings settings) {
    this.connection = connection;
    requestId = request.getRequestId();
    binary = connection.channel().attr(StateKey.USE_BINARY).get();
    batchSize =
        request.getArgs().get(Tokens.ARGS_BATCH_SIZE) instanceof Number asked
                && asked.intValue() > 0
            ? asked.intValue()
            : settings.resultIterationBatchSize;
    serializer = connection.channel().attr(StateKey.SERIALIZER).get();
    maxResultSize = Safeguards.of(settings).maxResultSize;
  }

  @Override
  public void serialize(Iterator<?> results, Query.Effect effect, Context context)
      throws InterruptedException {
    ResultBudget budget = new ResultBudget(serializer, connection.alloc(), maxResultSize);
    boolean more = results.hasNext();
    while (more) {
      List<Object> batch = Batches.next(results, batchSize, context);
      more = results.hasNext();
      ResponseMessage message =
          response(more ? ResponseStatusCode.PARTIAL_CONTENT : ResponseStatusCode.SUCCESS)
              .result(batch)
              .create();
      ByteBuf bytes = budget.serialize(message, batch.size());
      WebSocketFrame frame =
          binary ? new BinaryWebSocketFrame(bytes) : new TextWebSocketFrame(bytes);
      if (more && effect == Query.Effect.READS) {
        send(frame);
      } else {
        heldBack.add(frame);
      }
    }
  }

  private void send(WebSocketFrame frame) throws InterruptedException {
    hasSent = true;
    ChannelFuture written = connection.writeAndFlush(frame);
    if (!connection.channel().isWritable()) {
      Workers.awaitClient(written);
    }
  }

  private ResponseMessage.Builder response(ResponseStatusCode code) {
    ResponseMessage.Builder response = ResponseMessage.build(requestId).code(code);
    return code.isFinalResponse()
        ? response.statusAttribute(
            Tokens.ARGS_HOST, String.valueOf(connection.channel().remoteAddress()))
        : response;
  }

  @Override
  public boolean discard() {
    heldBack.forEach(WebSocketFrame::release);
    heldBack.clear();
    return !hasSent;
  }

  @Override
  public void succeed() {
    if (heldBack.isEmpty()) {
      connection.write(response(ResponseStatusCode.NO_CONTENT).create());
    }
    heldBack.forEach(connection::write);
    connection.flush();
  }

  @Override
  public void fail(Fault fault) {
    discard();
    sendFault(connection, requestId, fault);
  }

  static void sendFault(ChannelHandlerContext connection, @Nullable UUID requestId, Fault fault) {
    ResponseMessage.Builder response =
        ResponseMessage.build(requestId)
            .code(codeOf(fault.kind()))
            .statusMessage(fault.getMessage())
            .statusAttribute(Tokens.STATUS_ATTRIBUTE_EXCEPTIONS, fault.causeNames());
    if (fault.getCause() instanceof Failure failure) {
      response.statusAttribute(Tokens.STATUS_ATTRIBUTE_FAIL_STEP_MESSAGE, failure.format());
    }
    connection.writeAndFlush(response.create());
  }

  private static ResponseStatusCode codeOf(Fault.Kind kind) {
    return switch (kind) {
      case MALFORMED -> ResponseStatusCode.REQUEST_ERROR_MALFORMED_REQUEST;
      case REFUSED -> ResponseStatusCode.REQUEST_ERROR_INVALID_REQUEST_ARGUMENTS;
      case SYNTAX, FAILED -> ResponseStatusCode.SERVER_ERROR_EVALUATION;
      case TIMEOUT -> ResponseStatusCode.SERVER_ERROR_TIMEOUT;
      case CONFLICT -> ResponseStatusCode.SERVER_ERROR_TEMPORARY;
      case BUSY -> ResponseStatusCode.TOO_MANY_REQUESTS;
      case FAIL_STEP -> ResponseStatusCode.SERVER_ERROR_FAIL_STEP;
      case UNSERIALIZABLE -> ResponseStatusCode.SERVER_ERROR_SERIALIZATION;
    };
  }
}
