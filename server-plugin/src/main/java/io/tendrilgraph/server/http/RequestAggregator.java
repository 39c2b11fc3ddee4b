package io.tendrilgraph.server.http;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.DecoderResult;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpMessage;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.TooLongHttpContentException;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a request's body. One that is too large is dropped, and the request goes on marked as
 * failed, so that it is answered in its turn and with a reason.
 */
public final class RequestAggregator extends HttpObjectAggregator {
  public RequestAggregator(Settings settings) {
    super(settings.maxContentLength);
    setMaxCumulationBufferComponents(settings.maxAccumulationBufferComponents);
  }

  @Override
  protected @Nullable Object newContinueResponse(
      HttpMessage start, int maxContentLength, ChannelPipeline pipeline) {
    return isContentLengthInvalid(start, maxContentLength)
        ? null
        : super.newContinueResponse(start, maxContentLength, pipeline);
  }

  @Override
  protected void handleOversizedMessage(ChannelHandlerContext context, HttpMessage oversized) {
    HttpRequest head = (HttpRequest) oversized;
    FullHttpRequest failed =
        new DefaultFullHttpRequest(head.protocolVersion(), head.method(), head.uri());
    failed.headers().set(head.headers());
    failed.setDecoderResult(DecoderResult.failure(new TooLongHttpContentException()));
    context.fireChannelRead(failed);
  }
}
