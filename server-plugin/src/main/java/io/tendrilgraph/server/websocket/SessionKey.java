package io.tendrilgraph.server.websocket;

import java.nio.charset.StandardCharsets;
import java.util.UUID;

/** Names a user's session, in a fixed size whatever id the client chose. */
record SessionKey(String user, UUID digest) {
  static SessionKey of(String user, String id) {
    return new SessionKey(user, UUID.nameUUIDFromBytes(id.getBytes(StandardCharsets.UTF_8)));
  }
}
