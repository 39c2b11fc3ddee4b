package io.tendrilgraph.server.config;

import com.sun.management.UnixOperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** Shares the process's limit on open files between connections and everything else. */
final class FileDescriptors {
  /** For jars, event loops and the store's files. */
  private static final int RESERVED = 256;

  private static final int FEWEST_CONNECTIONS = 16;
  private static final int MOST_CONNECTIONS = 10_000;

  private FileDescriptors() {}

  static long limit() {
    return ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
            && unix.getMaxFileDescriptorCount() > 0
        ? unix.getMaxFileDescriptorCount()
        : Long.MAX_VALUE;
  }

  /** The most connections that a setting may allow. */
  static long connectionsPossible() {
    return Math.max(FEWEST_CONNECTIONS, limit() - RESERVED);
  }

  /** Half of those, since the store opens more files as it grows. */
  static int connectionsByDefault() {
    return (int) Math.min(MOST_CONNECTIONS, connectionsPossible() / 2);
  }
}
