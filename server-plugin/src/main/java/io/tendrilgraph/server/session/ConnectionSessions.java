package io.tendrilgraph.server.session;

import io.netty.util.concurrent.EventExecutor;
import io.tendrilgraph.server.query.Fault;
import io.tendrilgraph.server.query.Scope;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The sessions of one connection. Its methods are called on the connection's event loop. */
public final class ConnectionSessions {
  private final SessionRegistry registry;
  private final EventExecutor eventLoop;
  private final Map<SessionKey, Session> sessions = new HashMap<>();

  /** Stands for the connection in records that outlive it. */
  private final Object identity = new Object();

  public ConnectionSessions(SessionRegistry registry, EventExecutor eventLoop) {
    this.registry = registry;
    this.eventLoop = eventLoop;
  }

  /** Runs a request after the session's earlier ones. A managed one commits when it has run. */
  public void submit(SessionKey key, boolean managed, Consumer<Scope> request) {
    sessions.computeIfAbsent(key, this::start).submit(managed, request);
  }

  private Session start(SessionKey key) {
    return new Session(
        registry.newTransaction(key, identity), registry, eventLoop, () -> sessions.remove(key));
  }

  public boolean isEmpty() {
    return sessions.isEmpty();
  }

  /**
   * Ends a session at the client's wish. A loss stays on record: the Java driver also closes the
   * session on each spare connection with which it tries a host.
   */
  public void close(SessionKey key, Runnable whenClosed) {
    registry.acknowledge(key, identity);
    Session session = sessions.get(key);
    if (session == null) {
      whenClosed.run();
    } else {
      session.close(whenClosed);
    }
  }

  /** A request that could not be read may have been part of any of the transactions. */
  public void failAll(Fault fault) {
    sessions.values().forEach(session -> session.fail(fault));
  }

  public void abandonAll(String reason) {
    List.copyOf(sessions.values()).forEach(session -> session.abandon(reason));
  }
}
