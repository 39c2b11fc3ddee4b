package io.tendrilgraph.server.query;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.AbstractByteBufAllocator;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.ByteBufOutputStream;
import io.netty.buffer.Unpooled;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.tinkerpop.gremlin.server.util.TextPlainMessageSerializer;
import org.apache.tinkerpop.gremlin.util.MessageSerializer;
import org.apache.tinkerpop.gremlin.util.message.ResponseMessage;
import org.apache.tinkerpop.gremlin.util.ser.AbstractGraphSONMessageSerializerV2;

/**
 * Serializes the parts of one answer into buffers that cannot grow past {@code
 * tendril.maxResultSize}, so that even a single huge result is stopped as it is written.
 */
public final class ResultBudget {
  /** A small result takes more room on the heap than on the wire. */
  private static final int LEAST_BYTES_A_RESULT = 32;

  private final MessageSerializer<?> serializer;
  private final ByteBufAllocator allocator;
  private final int limit;
  private long spent;

  public ResultBudget(MessageSerializer<?> serializer, ByteBufAllocator allocator, int limit) {
    this.serializer = serializer;
    this.allocator = allocator;
    this.limit = limit;
  }

  public static Fault exceeded(int limit) {
    return Fault.refused("The result is larger than tendril.maxResultSize (" + limit + " bytes).");
  }

  /** Serializes a message that holds {@code results} results. The caller releases the buffer. */
  public ByteBuf serialize(ResponseMessage message, int results) {
    ByteBuf bytes;
    try {
      bytes = write(message, new BoundedAllocator(allocator, (int) (limit - spent)));
    } catch (IOException | RuntimeException e) {
      if (ExceptionUtils.getThrowableList(e).stream().anyMatch(ResultBudget::isOverflow)) {
        throw exceeded(limit);
      }
      throw new Fault(
          Fault.Kind.UNSERIALIZABLE, "The result cannot be serialized: " + Fault.describe(e), e);
    }
    spent += Math.max(bytes.readableBytes(), (long) results * LEAST_BYTES_A_RESULT);
    if (spent > limit) {
      bytes.release();
      throw exceeded(limit);
    }
    return bytes;
  }

  /** Netty has no exception of its own for a full buffer. */
  private static boolean isOverflow(Throwable thrown) {
    return thrown instanceof IndexOutOfBoundsException
        && String.valueOf(thrown.getMessage()).contains("maxCapacity");
  }

  private ByteBuf write(ResponseMessage message, ByteBufAllocator bounded) throws IOException {
    if (serializer instanceof TextPlainMessageSerializer plain) {
      // Left to itself, this serializer would ask for three bytes a character.
      byte[] text = plain.serializeResponseAsString(message, bounded).getBytes(UTF_8);
      return Unpooled.wrappedBuffer(text);
    }
    if (!(serializer instanceof AbstractGraphSONMessageSerializerV2 graphSon)) {
      return serializer.serializeResponseAsBinary(message, bounded);
    }
    // Left to itself, this serializer would first build the whole text on the heap.
    ByteBuf bytes = bounded.buffer();
    try {
      graphSon.getMapper().writeValue((OutputStream) new ByteBufOutputStream(bytes), message);
      return bytes.retain();
    } finally {
      bytes.release();
    }
  }

  private static final class BoundedAllocator extends AbstractByteBufAllocator {
    private final ByteBufAllocator source;
    private final int room;

    BoundedAllocator(ByteBufAllocator source, int room) {
      super(true);
      this.source = source;
      this.room = room;
    }

    @Override
    protected ByteBuf newHeapBuffer(int initialCapacity, int maxCapacity) {
      return source.heapBuffer(Math.min(initialCapacity, room), room);
    }

    @Override
    protected ByteBuf newDirectBuffer(int initialCapacity, int maxCapacity) {
      return source.directBuffer(Math.min(initialCapacity, room), room);
    }

    @Override
    public boolean isDirectBufferPooled() {
      return source.isDirectBufferPooled();
    }
  }
}
