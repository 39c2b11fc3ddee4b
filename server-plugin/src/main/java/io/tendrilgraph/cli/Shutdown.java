package io.tendrilgraph.cli;

import io.tendrilgraph.server.query.Fault;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;

/** Closes what a command has opened, last first, when it fails or when the JVM ends. */
final class Shutdown implements AutoCloseable {
  private final Deque<AutoCloseable> open = new ConcurrentLinkedDeque<>();

  private Shutdown() {}

  static Shutdown onExit() {
    Shutdown shutdown = new Shutdown();
    Runtime.getRuntime().addShutdownHook(new Thread(shutdown::close, "tendril-shutdown"));
    return shutdown;
  }

  void closes(AutoCloseable resource) {
    open.push(resource);
  }

  @Override
  public synchronized void close() {
    for (AutoCloseable resource = open.poll(); resource != null; resource = open.poll()) {
      try {
        resource.close();
      } catch (Exception e) {
        System.err.println("tendril: " + Terminal.escape(Fault.describe(e)));
      }
    }
  }
}
