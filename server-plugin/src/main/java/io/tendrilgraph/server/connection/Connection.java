package io.tendrilgraph.server.connection;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelProgressiveFuture;
import io.netty.channel.ChannelProgressiveFutureListener;
import io.netty.channel.ChannelProgressivePromise;
import io.netty.channel.ChannelPromise;
import io.netty.util.concurrent.PromiseNotifier;
import java.util.concurrent.TimeUnit;

/**
 * Notes a connection's traffic for {@link ConnectionLimits}. It stands next to the socket, beneath
 * TLS. Its fields are written on the connection's event loop, and read on any thread.
 */
public final class Connection extends ChannelDuplexHandler {
  private final Channel channel;
  private final boolean surplus;
  private final long opened = System.nanoTime();
  private volatile long lastRead = opened;
  private volatile long lastProgress = opened;
  private volatile long unsentBytes;
  private volatile boolean inUse;

  Connection(Channel channel, boolean surplus) {
    this.channel = channel;
    this.surplus = surplus;
  }

  /** Whether the server had no room for it. It is kept just long enough to be told so. */
  public boolean isSurplus() {
    return surplus;
  }

  /** One that is not in use, such as HTTP between requests, may be closed to make room. */
  public void setInUse(boolean used) {
    inUse = used;
  }

  long ageMillis() {
    return millisSince(opened);
  }

  /** For how long it has been out of use and silent. */
  long spareMillis() {
    return inUse ? 0 : Math.min(millisSince(lastRead), millisSince(lastProgress));
  }

  /** For how long the client has taken nothing of what waits to be sent. */
  long stalledMillis() {
    return unsentBytes == 0 ? 0 : millisSince(lastProgress);
  }

  /** The memory held by writes that are not complete. */
  long unsentBytes() {
    return unsentBytes;
  }

  private static long millisSince(long nanos) {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - nanos);
  }

  /** Closes the socket without the goodbyes of WebSocket and TLS, which would wait their turn. */
  @SuppressWarnings("FutureReturnValueIgnored") // The channel closes whatever the outcome.
  void abort() {
    ChannelHandlerContext context = channel.pipeline().context(this);
    if (context != null) {
      context.close();
    }
  }

  @Override
  public void channelRead(ChannelHandlerContext context, Object message) {
    lastRead = System.nanoTime();
    context.fireChannelRead(message);
  }

  @Override
  @SuppressWarnings({"FutureReturnValueIgnored", "NonAtomicVolatileUpdate"}) // One thread writes.
  public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) {
    int size = message instanceof ByteBuf bytes ? bytes.readableBytes() : 0;
    if (unsentBytes == 0) {
      lastProgress = System.nanoTime();
    }
    unsentBytes += size;
    ChannelProgressivePromise watched = context.newProgressivePromise();
    watched.addListener(
        new ChannelProgressiveFutureListener() {
          @Override
          public void operationProgressed(ChannelProgressiveFuture write, long sent, long total) {
            lastProgress = System.nanoTime();
          }

          @Override
          public void operationComplete(ChannelProgressiveFuture write) {
            unsentBytes -= size;
          }
        });
    PromiseNotifier.cascade(false, watched, promise.unvoid());
    context.write(message, watched);
  }
}
