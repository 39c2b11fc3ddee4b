package io.tendrilgraph.server.websocket;

import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.TooLongFrameException;
import io.netty.handler.codec.http.websocketx.CloseWebSocketFrame;
import io.netty.handler.codec.http.websocketx.CorruptedWebSocketFrameException;
import io.netty.handler.codec.http.websocketx.WebSocketCloseStatus;
import io.tendrilgraph.server.query.Fault;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Closes a connection that has broken, saying why if the cause is a frame too large to read. */
final class ConnectionFailures extends ChannelInboundHandlerAdapter {
  private static final Logger LOG = LoggerFactory.getLogger(ConnectionFailures.class);

  private final Settings settings;

  ConnectionFailures(Settings settings) {
    this.settings = settings;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The channel closes whatever the outcome.
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    LOG.debug("Closing a WebSocket", cause);
    if (isTooLarge(cause)) {
      String reason = Fault.requestTooLarge(settings.maxContentLength);
      context
          .writeAndFlush(new CloseWebSocketFrame(WebSocketCloseStatus.MESSAGE_TOO_BIG, reason))
          .addListener(ChannelFutureListener.CLOSE);
    } else {
      context.close();
    }
  }

  private static boolean isTooLarge(Throwable cause) {
    return cause instanceof TooLongFrameException
        || (cause instanceof CorruptedWebSocketFrameException corrupt
            && corrupt.closeStatus().equals(WebSocketCloseStatus.MESSAGE_TOO_BIG));
  }
}
