package io.tendrilgraph.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.tendrilgraph.server.config.SetupException;
import io.tendrilgraph.server.http.HttpAuthentication;
import java.net.InetAddress;
import java.security.MessageDigest;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.tinkerpop.gremlin.server.auth.AuthenticatedUser;
import org.apache.tinkerpop.gremlin.server.auth.AuthenticationException;
import org.apache.tinkerpop.gremlin.server.auth.Authenticator;
import org.jspecify.annotations.Nullable;

/**
 * Checks clients against secrets in the settings: {@code users} maps names to passwords (SASL PLAIN
 * and HTTP Basic), and {@code tokens} maps names to HTTP Bearer tokens.
 */
public final class PasswordAuthenticator implements Authenticator {
  private Map<String, String> passwords = Map.of();
  private Map<String, String> tokens = Map.of();

  @Override
  public boolean requireAuthentication() {
    return true;
  }

  @Override
  public void setup(@Nullable Map<String, Object> config) {
    Map<String, Object> blocks = config == null ? Map.of() : config;
    passwords = secrets(blocks, "users");
    tokens = secrets(blocks, "tokens");
    if (!Set.of("users", "tokens").containsAll(blocks.keySet())
        || (passwords.isEmpty() && tokens.isEmpty())) {
      throw new SetupException("authentication.config must hold users, tokens or both, only.");
    }
  }

  private static Map<String, String> secrets(Map<String, Object> config, String block) {
    if (!(config.getOrDefault(block, Map.of()) instanceof Map<?, ?> entries)) {
      throw new SetupException("authentication.config." + block + " must map names to secrets.");
    }
    Map<String, String> secrets = new HashMap<>();
    entries.forEach(
        (name, secret) -> {
          // YAML reads 0123 as the number 83, which is not the secret that was meant.
          if (!(secret instanceof String text) || text.isEmpty()) {
            throw new SetupException(
                "authentication.config." + block + "." + name + " must be text, in quotes.");
          }
          secrets.put(String.valueOf(name), text);
        });
    return secrets;
  }

  @Override
  public AuthenticatedUser authenticate(Map<String, String> credentials)
      throws AuthenticationException {
    String token = credentials.get(HttpAuthentication.TOKEN);
    if (token != null) {
      for (Map.Entry<String, String> known : tokens.entrySet()) {
        if (matches(token, known.getValue())) {
          return new AuthenticatedUser(known.getKey());
        }
      }
      throw new AuthenticationException("The token is wrong.");
    }
    String name = credentials.getOrDefault(HttpAuthentication.USERNAME, "");
    String password = passwords.get(name);
    if (password == null
        || !matches(credentials.getOrDefault(HttpAuthentication.PASSWORD, ""), password)) {
      throw new AuthenticationException("The user name or the password is wrong.");
    }
    return new AuthenticatedUser(name);
  }

  /** Takes a time that depends only on what the client gave. */
  private static boolean matches(String given, String secret) {
    return MessageDigest.isEqual(given.getBytes(UTF_8), secret.getBytes(UTF_8));
  }

  @Override
  public SaslNegotiator newSaslNegotiator(InetAddress remoteAddress) {
    return new PlainNegotiator();
  }

  /** SASL PLAIN has one message: an identity to act as, a name and a password, parted by NUL. */
  private final class PlainNegotiator implements SaslNegotiator {
    private @Nullable AuthenticatedUser user;

    @Override
    public byte[] evaluateResponse(byte[] message) throws AuthenticationException {
      String[] parts = new String(message, UTF_8).split("\0", -1);
      if (parts.length != 3) {
        throw new AuthenticationException("The server takes SASL PLAIN only.");
      }
      user =
          authenticate(
              Map.of(HttpAuthentication.USERNAME, parts[1], HttpAuthentication.PASSWORD, parts[2]));
      return new byte[0];
    }

    @Override
    public boolean isComplete() {
      return user != null;
    }

    @Override
    public AuthenticatedUser getAuthenticatedUser() {
      return Objects.requireNonNull(user, "The client has not authenticated yet.");
    }
  }
}
