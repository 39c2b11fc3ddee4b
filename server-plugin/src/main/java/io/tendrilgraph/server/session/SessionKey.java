package io.tendrilgraph.server.session;

import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** Names a user's session, in a fixed size whatever id the client chose. It is kept on disk. */
public record SessionKey(UUID digest) {
  public static SessionKey of(String user, String id) {
    String name = user.length() + ":" + user + id;
    return new SessionKey(UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)));
  }
}
