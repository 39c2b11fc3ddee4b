package io.tendrilgraph.server.config;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Objects;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.apache.tinkerpop.gremlin.server.auth.Authenticator;
import org.jspecify.annotations.Nullable;

/** Finds the mistakes in settings that can be found without opening a socket or a graph. */
public final class SettingsCheck {
  private SettingsCheck() {}

  /**
   * Passes settings that are safe to listen with.
   *
   * @throws SetupException naming the first setting at fault
   */
  public static void run(Settings settings) {
    Safeguards safeguards = Safeguards.of(settings);
    if (settings.port < 0 || settings.port > 65_535) {
      throw new SetupException("The port must be from 0 to 65535, not " + settings.port + ".");
    }
    requirePositive("gremlinPool", settings.gremlinPool);
    requirePositive("maxContentLength", settings.maxContentLength);
    requirePositive("maxWorkQueueSize", settings.maxWorkQueueSize);
    requirePositive("resultIterationBatchSize", settings.resultIterationBatchSize);
    requirePositive("tendril.maxConnections", safeguards.maxConnections);
    requirePositive("tendril.maxNesting", safeguards.maxNesting);
    requirePositive("tendril.maxResultSize", safeguards.maxResultSize);
    requirePositive("tendril.maxSessions", safeguards.maxSessions);
    requirePositive("tendril.sessionTimeout", safeguards.sessionTimeout);
    if (safeguards.maxConnections > FileDescriptors.connectionsPossible()) {
      throw new SetupException(
          "tendril.maxConnections may be at most %d, since the process may open only %d files (ulimit -n)."
              .formatted(FileDescriptors.connectionsPossible(), FileDescriptors.limit()));
    }
    if (settings.authorization.authorizer != null) {
      throw new SetupException("An authorizer cannot cover Tendril's routes, so none is accepted.");
    }
    if (usesTls(settings)) {
      requireKeyStore(settings.ssl);
    }
    if (!authenticates(settings) && !isLoopback(settings) && !safeguards.allowUnauthenticated) {
      throw new SetupException(
          "Listening on "
              + settings.host
              + " would let anyone on the network read and change the graph: set up"
              + " authentication as in conf/secure.yaml, or pass --allow-unauthenticated.");
    }
  }

  public static boolean usesTls(Settings settings) {
    return settings.ssl != null && settings.ssl.enabled;
  }

  public static boolean isLoopback(Settings settings) {
    try {
      return InetAddress.getByName(settings.host).isLoopbackAddress();
    } catch (UnknownHostException e) {
      throw new SetupException("The host " + settings.host + " is unknown.", e);
    }
  }

  public static boolean authenticates(Settings settings) {
    String name = settings.authentication.authenticator;
    try {
      Authenticator authenticator =
          Class.forName(name).asSubclass(Authenticator.class).getConstructor().newInstance();
      authenticator.setup(settings.authentication.config);
      if (!authenticator.requireAuthentication() && settings.authentication.config != null) {
        throw new SetupException("authentication has a config but names no authenticator.");
      }
      return authenticator.requireAuthentication();
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new SetupException(
          "authentication.authenticator: " + name + " is no authenticator.", e);
    }
  }

  private static void requirePositive(String setting, long value) {
    if (value <= 0) {
      throw new SetupException(setting + " must be above 0, not " + value + ".");
    }
  }

  private static void requireKeyStore(Settings.SslSettings ssl) {
    if (ssl.keyStore == null || !Files.isRegularFile(Path.of(ssl.keyStore))) {
      throw new SetupException("ssl.keyStore must name a file, not " + ssl.keyStore + ".");
    }
    try (InputStream in = Files.newInputStream(Path.of(ssl.keyStore))) {
      KeyStore.getInstance(Objects.requireNonNullElse(ssl.keyStoreType, KeyStore.getDefaultType()))
          .load(in, characters(ssl.keyStorePassword));
    } catch (IOException | GeneralSecurityException e) {
      throw new SetupException(
          "ssl.keyStore " + ssl.keyStore + " cannot be read: " + e.getMessage(), e);
    }
  }

  private static char @Nullable [] characters(@Nullable String password) {
    return password == null ? null : password.toCharArray();
  }
}
