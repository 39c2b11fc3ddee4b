package io.tendrilgraph.server.websocket;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.tendrilgraph.server.config.Safeguards;
import io.tendrilgraph.server.query.Fault;
import io.tendrilgraph.server.session.ConnectionSessions;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.apache.tinkerpop.gremlin.server.handler.StateKey;
import org.apache.tinkerpop.gremlin.util.MessageSerializer;
import org.apache.tinkerpop.gremlin.util.message.RequestMessage;
import org.apache.tinkerpop.gremlin.util.ser.GraphSONMessageSerializerV3;
import org.apache.tinkerpop.gremlin.util.ser.SerTokens;
import org.apache.tinkerpop.gremlin.util.ser.SerializationException;
import org.jspecify.annotations.Nullable;

/**
 * Reads requests from frames. A request that cannot be read is refused under its own id wherever
 * that can be found, since a driver waits for ever for an id that gets no answer.
 */
final class RequestDecoder extends SimpleChannelInboundHandler<WebSocketFrame> {
  private static final Pattern JSON_REQUEST_ID =
      Pattern.compile(
          "\"requestId\".{1,40}?\"(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})\"");
  private static final int ID_SEARCH_BYTES = 256;
  private static final byte GRAPH_BINARY_VERSION = (byte) 0x81;
  private static final MessageSerializer<?> FOR_UNKNOWN_TYPES = new GraphSONMessageSerializerV3();

  private final Map<String, MessageSerializer<?>> serializers;
  private final ConnectionSessions sessions;
  private final Settings settings;

  RequestDecoder(
      Map<String, MessageSerializer<?>> serializers,
      ConnectionSessions sessions,
      Settings settings) {
    this.sessions = sessions;
    this.serializers = serializers;
    this.settings = settings;
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, WebSocketFrame frame) {
    ByteBuf bytes = frame.content();
    boolean binary = frame instanceof BinaryWebSocketFrame;
    String type = binary ? readType(bytes) : SerTokens.MIME_JSON;
    MessageSerializer<?> serializer = serializers.get(type);
    context.channel().attr(StateKey.USE_BINARY).set(binary);
    context
        .channel()
        .attr(StateKey.SERIALIZER)
        .set(serializer == null ? FOR_UNKNOWN_TYPES : serializer);

    Fault fault;
    if (serializer == null) {
      fault = new Fault(Fault.Kind.MALFORMED, "The server has no serializer for '" + type + "'.");
    } else if (bytes.readableBytes() > settings.maxContentLength) {
      fault = Fault.refused(Fault.requestTooLarge(settings.maxContentLength));
    } else {
      try {
        RequestMessage request = serializer.deserializeRequest(bytes.slice());
        context.fireChannelRead(request);
        return;
      } catch (SerializationException | RuntimeException | VirtualMachineError e) {
        // The errors come from depths and lengths that the message merely claims.
        fault = Fault.unreadable(e, Safeguards.of(settings));
      }
    }
    sessions.failAll(fault);
    StreamedReply.sendFault(context, findRequestId(bytes), fault);
  }

  /** A binary frame starts with its MIME type, after one byte of length. */
  private static String readType(ByteBuf bytes) {
    int length = bytes.isReadable() ? bytes.readUnsignedByte() : 0;
    return bytes.readCharSequence(Math.min(length, bytes.readableBytes()), ISO_8859_1).toString();
  }

  private static @Nullable UUID findRequestId(ByteBuf bytes) {
    int start = bytes.readerIndex();
    if (bytes.readableBytes() > 2 * Long.BYTES && bytes.getByte(start) == GRAPH_BINARY_VERSION) {
      return new UUID(bytes.getLong(start + 1), bytes.getLong(start + 1 + Long.BYTES));
    }
    int length = Math.min(ID_SEARCH_BYTES, bytes.readableBytes());
    Matcher id = JSON_REQUEST_ID.matcher(bytes.toString(start, length, ISO_8859_1));
    return id.find() ? UUID.fromString(id.group(1)) : null;
  }
}
