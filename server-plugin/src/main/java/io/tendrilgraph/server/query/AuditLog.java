package io.tendrilgraph.server.query;

import io.netty.channel.Channel;
import java.util.Objects;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.tinkerpop.gremlin.server.GremlinServer;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.apache.tinkerpop.gremlin.server.auth.AuthenticatedUser;
import org.apache.tinkerpop.gremlin.server.handler.StateKey;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Says who asked for what, one line a request, when {@code enableAuditLog} is set. */
public final class AuditLog {
  private static final Logger LOG = LoggerFactory.getLogger(GremlinServer.AUDIT_LOGGER_NAME);

  private AuditLog() {}

  public static void record(Settings settings, Channel channel, @Nullable Object request) {
    if (settings.enableAuditLog) {
      LOG.info(
          "{} at {} sent \"{}\"",
          userOf(channel),
          channel.remoteAddress(),
          StringEscapeUtils.escapeJava(String.valueOf(request)));
    }
  }

  public static String userOf(Channel channel) {
    AuthenticatedUser user = channel.attr(StateKey.AUTHENTICATED_USER).get();
    return Objects.requireNonNullElse(user, AuthenticatedUser.ANONYMOUS_USER).getName();
  }
}
