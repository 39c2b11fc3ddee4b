package io.tendrilgraph.server.http;

import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaders;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.util.NetUtil;
import io.tendrilgraph.server.config.Safeguards;
import io.tendrilgraph.server.config.SettingsCheck;
import java.util.List;
import java.util.Optional;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.apache.tinkerpop.gremlin.server.auth.Authenticator;
import org.jspecify.annotations.Nullable;

/**
 * Keeps web pages from using the server through a visitor's browser. A page of another origin shows
 * in {@code Origin}; one whose name was pointed at this machine shows in {@code Host}.
 */
public final class BrowserPolicy {
  private final List<String> origins;
  private final List<String> hosts;
  private final String ownHost;
  private final boolean checksHost;

  public BrowserPolicy(Settings settings, Authenticator authenticator) {
    origins = Safeguards.of(settings).allowedOrigins;
    hosts = Safeguards.of(settings).allowedHosts;
    ownHost = settings.host;
    // Elsewhere the server goes by names it cannot know, and being local is not what guards it.
    checksHost =
        !hosts.isEmpty()
            || (SettingsCheck.isLoopback(settings) && !authenticator.requireAuthentication());
  }

  /** Why the request may not be served, if so. */
  Optional<String> objection(HttpRequest request) {
    String host = request.headers().get(HttpHeaderNames.HOST);
    if (checksHost && host != null && !isKnown(withoutPort(host))) {
      return Optional.of(
          "The host name '" + withoutPort(host) + "' is not in tendril.allowedHosts.");
    }
    String origin = request.headers().get(HttpHeaderNames.ORIGIN);
    if (origin != null && !isListed(origin) && !isOwn(origin, host)) {
      return Optional.of("The origin '" + origin + "' is not in tendril.allowedOrigins.");
    }
    return Optional.empty();
  }

  /** Whether a browser is asking, without credentials, if a listed page may send a request. */
  boolean isPreflight(HttpRequest request) {
    return request.method().equals(HttpMethod.OPTIONS)
        && isListed(request.headers().get(HttpHeaderNames.ORIGIN));
  }

  /** Lets a listed page read the response. */
  void share(HttpRequest request, HttpHeaders response) {
    String origin = request.headers().get(HttpHeaderNames.ORIGIN);
    if (isListed(origin)) {
      response.set(HttpHeaderNames.ACCESS_CONTROL_ALLOW_ORIGIN, origin);
      response.set(HttpHeaderNames.VARY, HttpHeaderNames.ORIGIN);
    }
    if (isPreflight(request)) {
      response.set(HttpHeaderNames.ACCESS_CONTROL_ALLOW_METHODS, "GET, POST, PUT");
      response.set(
          HttpHeaderNames.ACCESS_CONTROL_ALLOW_HEADERS,
          request.headers().get(HttpHeaderNames.ACCESS_CONTROL_REQUEST_HEADERS, ""));
    }
  }

  private boolean isListed(@Nullable String origin) {
    return origins.stream().anyMatch(listed -> listed.equalsIgnoreCase(origin));
  }

  /** Some drivers send the server's own address as their origin, leaving out a default port. */
  private static boolean isOwn(String origin, @Nullable String host) {
    String secure = "https://" + host;
    String plain = "http://" + host;
    return origin.equalsIgnoreCase(secure)
        || origin.equalsIgnoreCase(plain)
        || (origin + ":443").equalsIgnoreCase(secure)
        || (origin + ":80").equalsIgnoreCase(plain);
  }

  private boolean isKnown(String name) {
    return name.equalsIgnoreCase("localhost")
        || name.equalsIgnoreCase(ownHost)
        || NetUtil.isValidIpV4Address(name)
        || NetUtil.isValidIpV6Address(name)
        || hosts.stream().anyMatch(name::equalsIgnoreCase);
  }

  private static String withoutPort(String host) {
    int colon = host.lastIndexOf(':');
    return colon > host.lastIndexOf(']') ? host.substring(0, colon) : host;
  }
}
