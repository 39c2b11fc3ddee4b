package io.tendrilgraph.server.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.channel.Channel;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpRequest;
import java.util.Base64;
import java.util.Map;
import org.apache.tinkerpop.gremlin.server.auth.AuthenticationException;
import org.apache.tinkerpop.gremlin.server.auth.Authenticator;
import org.apache.tinkerpop.gremlin.server.handler.StateKey;

/** Gives the Basic or Bearer credentials of a request to the server's authenticator. */
public final class HttpAuthentication {
  public static final String USERNAME = "username";
  public static final String PASSWORD = "password";
  public static final String TOKEN = "token";

  private final Authenticator authenticator;

  public HttpAuthentication(Authenticator authenticator) {
    this.authenticator = authenticator;
  }

  /** Whether the request may go on. Its user, or none, is then noted on the channel. */
  boolean admits(HttpRequest request, Channel channel) {
    if (!authenticator.requireAuthentication()) {
      return true;
    }
    channel.attr(StateKey.AUTHENTICATED_USER).set(null);
    try {
      String header = request.headers().get(HttpHeaderNames.AUTHORIZATION, "");
      channel.attr(StateKey.AUTHENTICATED_USER).set(authenticator.authenticate(parse(header)));
      return true;
    } catch (AuthenticationException | IllegalArgumentException refused) {
      return false;
    }
  }

  private static Map<String, String> parse(String header) throws AuthenticationException {
    String[] parts = header.split(" +", 2);
    if (parts.length == 2 && parts[0].equalsIgnoreCase("Bearer")) {
      return Map.of(TOKEN, parts[1]);
    }
    if (parts.length == 2 && parts[0].equalsIgnoreCase("Basic")) {
      String[] pair = new String(Base64.getDecoder().decode(parts[1]), UTF_8).split(":", 2);
      if (pair.length == 2) {
        return Map.of(USERNAME, pair[0], PASSWORD, pair[1]);
      }
    }
    throw new AuthenticationException("No Basic or Bearer credentials");
  }
}
