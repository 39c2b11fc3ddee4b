package io.tendrilgraph.server.websocket;

import com.codahale.metrics.Counter;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.tendrilgraph.server.config.Safeguards;
import io.tendrilgraph.server.query.Fault;
import io.tendrilgraph.server.query.Workers;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import org.apache.tinkerpop.gremlin.server.GraphManager;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.apache.tinkerpop.gremlin.server.util.MetricManager;

/** What a server knows of sessions across connections: how many there are, and which lost work. */
final class SessionRegistry {
  private static final int REMEMBERED_LOSSES = 10_000;

  private final Settings settings;
  private final Safeguards safeguards;
  private final GraphManager graphs;
  private final Semaphore room;
  private final Counter open = MetricManager.INSTANCE.getCounter("tendril.sessions");
  private final Map<SessionKey, String> losses =
      Caffeine.newBuilder().maximumSize(REMEMBERED_LOSSES).<SessionKey, String>build().asMap();

  SessionRegistry(Settings settings, GraphManager graphs) {
    this.settings = settings;
    this.graphs = graphs;
    safeguards = Safeguards.of(settings);
    room = new Semaphore(safeguards.maxSessions);
  }

  /** A transaction belongs to a thread, so each session has its own. */
  ExecutorService acquireThread() {
    if (!room.tryAcquire()) {
      throw new Fault(
          Fault.Kind.BUSY,
          "The server already has tendril.maxSessions (" + safeguards.maxSessions + ") sessions.");
    }
    open.inc();
    // Session bounds the queue itself, so that there is always room for the final rollback.
    return Workers.pool("session", 1, Integer.MAX_VALUE);
  }

  void release(ExecutorService thread) {
    thread.shutdown();
    open.dec();
    room.release();
  }

  SessionTransaction newTransaction(SessionKey key) {
    return new SessionTransaction(key, graphs, losses);
  }

  long idleMillis() {
    return safeguards.sessionTimeout;
  }

  int maxWaitingRequests() {
    return settings.maxWorkQueueSize;
  }
}
