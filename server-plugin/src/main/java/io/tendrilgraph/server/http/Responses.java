package io.tendrilgraph.server.http;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.tendrilgraph.server.route.RouteResponse;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Builds HTTP responses. Errors have one form for Gremlin's clients and one for the routes'. */
final class Responses {
  private Responses() {}

  static FullHttpResponse of(int status, CharSequence contentType, ByteBuf body) {
    FullHttpResponse response =
        new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, HttpResponseStatus.valueOf(status), body);
    response.headers().set(HttpHeaderNames.CONTENT_TYPE, contentType);
    return response;
  }

  static FullHttpResponse of(RouteResponse response) {
    return of(
        response.status(),
        HttpHeaderValues.APPLICATION_JSON,
        Unpooled.wrappedBuffer(response.body()));
  }

  static FullHttpResponse error(HttpRequest request, int status, String code, String message) {
    return GremlinEndpoint.serves(request)
        ? gremlinError(status, message, null)
        : of(RouteResponse.error(status, code, message));
  }

  static FullHttpResponse methodNotAllowed(HttpRequest request, String allowed) {
    FullHttpResponse response =
        error(request, 405, "method_not_allowed", "Use " + allowed + " on this path.");
    response.headers().set(HttpHeaderNames.ALLOW, allowed);
    return response;
  }

  static FullHttpResponse gremlinError(int status, String message, @Nullable UUID requestId) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("message", message);
    if (requestId != null) {
      json.put("requestId", requestId.toString());
    }
    return of(
        status,
        HttpHeaderValues.APPLICATION_JSON,
        Unpooled.copiedBuffer(json.toString(), StandardCharsets.UTF_8));
  }
}
