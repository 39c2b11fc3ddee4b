package io.tendrilgraph.server.route;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.tendrilgraph.server.query.ResultBudget;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;

/** A status and a JSON body. {@link RouteRequest#ok} makes the successful ones. */
public final class RouteResponse {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final int status;
  private final byte[] body;

  private RouteResponse(int status, byte[] body) {
    this.status = status;
    this.body = body;
  }

  /** A failure, whose body is {@code {"error": code, "msg": message}}. */
  public static RouteResponse error(int status, String code, String message) {
    JsonNode json = JSON.createObjectNode().put("error", code).put("msg", message);
    return of(status, json, Integer.MAX_VALUE);
  }

  static RouteResponse of(int status, JsonNode json, int maxSize) {
    ByteArrayOutputStream bounded =
        new ByteArrayOutputStream() {
          @Override
          public synchronized void write(byte[] bytes, int offset, int length) {
            if (length > maxSize - size()) {
              throw ResultBudget.exceeded(maxSize);
            }
            super.write(bytes, offset, length);
          }
        };
    try {
      JSON.writeValue(bounded, json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new RouteResponse(status, bounded.toByteArray());
  }

  public int status() {
    return status;
  }

  /** The JSON, in UTF-8. */
  public byte[] body() {
    return body;
  }
}
