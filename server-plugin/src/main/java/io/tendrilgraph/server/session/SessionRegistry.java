package io.tendrilgraph.server.session;

import com.codahale.metrics.Counter;
import io.tendrilgraph.TendrilGraph;
import io.tendrilgraph.server.config.Safeguards;
import io.tendrilgraph.server.query.Fault;
import io.tendrilgraph.server.query.Workers;
import io.tendrilgraph.structure.GraphSettings;
import java.nio.file.Path;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import org.apache.tinkerpop.gremlin.server.GraphManager;
import org.apache.tinkerpop.gremlin.server.Settings;
import org.apache.tinkerpop.gremlin.server.util.MetricManager;
import org.jspecify.annotations.Nullable;

/** What a server knows of sessions across connections: their number, and their transactions. */
public final class SessionRegistry implements AutoCloseable {
  /** In the graph's folder. The store leaves alone any name that is not one of its own. */
  private static final String FILE = "server-sessions";

  private static final int REMEMBERED_LOSSES = 50_000;

  private final Settings settings;
  private final Safeguards safeguards;
  private final GraphManager graphs;
  private final Semaphore room;
  private final Counter open = MetricManager.INSTANCE.getCounter("tendril.sessions");
  private final TransactionTable transactions;

  public SessionRegistry(Settings settings, GraphManager graphs) {
    this.settings = settings;
    this.graphs = graphs;
    safeguards = Safeguards.of(settings);
    room = new Semaphore(safeguards.maxSessions);
    transactions = new TransactionTable(fileOf(graphs), REMEMBERED_LOSSES);
  }

  private static @Nullable Path fileOf(GraphManager graphs) {
    return graphs.getGraph("graph") instanceof TendrilGraph graph
        ? GraphSettings.from(graph.configuration()).directory().resolve(FILE)
        : null;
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
    return Workers.single("session");
  }

  void release(ExecutorService thread) {
    thread.shutdown();
    open.dec();
    room.release();
  }

  SessionTransaction newTransaction(SessionKey key, Object connection) {
    return new SessionTransaction(key, connection, graphs, transactions);
  }

  void acknowledge(SessionKey key, Object connection) {
    transactions.acknowledge(key, connection);
  }

  long idleMillis() {
    return safeguards.sessionTimeout;
  }

  int maxWaitingRequests() {
    return settings.maxWorkQueueSize;
  }

  @Override
  public void close() {
    transactions.close();
  }
}
