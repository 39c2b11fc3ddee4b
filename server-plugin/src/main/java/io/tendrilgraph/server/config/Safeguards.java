package io.tendrilgraph.server.config;

import java.util.List;
import org.apache.tinkerpop.gremlin.server.Settings;

/** The {@code tendril} block of a settings file. Its fields are public for the YAML reader. */
public final class Safeguards {
  private static final long GIBIBYTE = 1L << 30;

  /** Whether clients may send Groovy scripts and lambdas, which run arbitrary code. */
  public boolean allowGroovy;

  /** Whether clients may read and write the server's files with {@code io()}. */
  public boolean allowIo;

  /** Whether the server may listen beyond loopback with no authentication. */
  public boolean allowUnauthenticated;

  /** The web pages that may use the server, such as {@code https://app.example}. */
  public List<String> allowedOrigins = List.of();

  /** Host names by which clients may reach the server, beside localhost and IP addresses. */
  public List<String> allowedHosts = List.of();

  public int maxNesting = 100;

  /** In bytes. An answer may be held whole in memory, so the default follows the heap. */
  public int maxResultSize = (int) Math.min(GIBIBYTE, Runtime.getRuntime().maxMemory() / 16);

  /** Each takes a file descriptor, so the default follows the limit on those. */
  public int maxConnections = FileDescriptors.connectionsByDefault();

  public int maxSessions = 1000;

  /** In milliseconds without a request. */
  public long sessionTimeout = 3_600_000;

  /** The safeguards in some settings, or the defaults if a stock server read them. */
  public static Safeguards of(Settings settings) {
    return settings instanceof ServerSettings own ? own.tendril : new Safeguards();
  }
}
