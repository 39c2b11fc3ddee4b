package io.tendrilgraph.server.session;

import io.tendrilgraph.server.query.Fault;
import io.tendrilgraph.server.query.Query;
import io.tendrilgraph.server.query.Scope;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.apache.tinkerpop.gremlin.server.GraphManager;
import org.jspecify.annotations.Nullable;

/**
 * A transaction that spans requests. Once the server has lost it, the session's requests are
 * refused until the client rolls back too. Otherwise a client could commit the second half of its
 * work without the first, or write on the strength of what it read in another snapshot.
 */
final class SessionTransaction implements Scope {
  private static final int LONGEST_REASON = 200;

  private final SessionKey key;
  private final Object connection;
  private final GraphManager graphs;
  private final TransactionTable table;
  private Map<String, Object> variables = Map.of();
  private boolean managed;
  private boolean holdsWrites;
  private boolean committing;
  private volatile TransactionTable.@Nullable Entry current;

  SessionTransaction(
      SessionKey key, Object connection, GraphManager graphs, TransactionTable table) {
    this.key = key;
    this.connection = connection;
    this.graphs = graphs;
    this.table = table;
  }

  /** A managed request commits when it has run. */
  void startRequest(boolean isManaged) {
    managed = isManaged;
    committing = false;
  }

  @Override
  public Map<String, Object> variables() {
    return variables;
  }

  @Override
  public boolean admit(Query query) {
    boolean touchesGraph = query.effect() != Query.Effect.NONE;
    if (!touchesGraph && query.ending() == Query.Ending.NONE) {
      // The Java driver tries a host with such a request, in the session, on a spare connection.
      return false;
    }
    String loss = current == null ? table.lossOnArrival(key, connection) : current.loss();
    if (loss != null && (touchesGraph || query.ending() == Query.Ending.COMMIT)) {
      throw Fault.refused(
          "The transaction was rolled back because "
              + loss
              + (query.ending() == Query.Ending.COMMIT ? ". Nothing was committed" : "")
              + ". Send g.tx().rollback() by itself to go on.");
    }
    if (current != null) {
      return false;
    }
    if (loss != null) {
      table.endLost(key);
    }
    if (touchesGraph && !managed && query.ending() == Query.Ending.NONE) {
      current = table.begin(key);
      return false;
    }
    // Groovy may change the session's variables, which a rollback would not undo.
    return !query.isGroovy();
  }

  @Override
  public void complete(Query query, Map<String, Object> newVariables) {
    variables = new HashMap<>(newVariables);
    if (query.ending() == Query.Ending.ROLLBACK) {
      graphs.rollbackAll();
    } else if (query.ending() == Query.Ending.COMMIT
        || (managed && query.effect() != Query.Effect.NONE)) {
      committing = true;
      graphs.commitAll();
    } else if (query.effect() == Query.Effect.NONE || graphs.hasAnyOpenTransactions()) {
      holdsWrites |= query.effect() == Query.Effect.MAY_WRITE;
      return;
    }
    end();
  }

  private void end() {
    if (current != null) {
      table.end(current);
    }
    release();
  }

  private void release() {
    current = null;
    holdsWrites = false;
  }

  @Override
  public void fail(Fault fault) {
    // Any other request may have stopped half way through its writes.
    if (fault.kind() == Fault.Kind.SYNTAX) {
      return;
    }
    if (current != null && committing) {
      table.loseUntilAcknowledged(current, connection);
      release();
    } else if (current != null && current.loss() == null) {
      noteLoss(
          "a request failed (" + StringUtils.abbreviate(fault.getMessage(), LONGEST_REASON) + ")");
      release();
    }
    graphs.rollbackAll();
  }

  /**
   * A transaction that another connection took over stays current, so that this one is refused even
   * after the other has rolled back.
   */
  boolean holdsState() {
    return !variables.isEmpty() || current != null;
  }

  /** May be called on any thread, so that the loss is known before the rollback has run. */
  void noteLoss(String reason) {
    TransactionTable.Entry entry = current;
    if (entry != null) {
      table.lose(entry, reason);
    }
  }

  void abandon(String reason) {
    noteLoss(reason);
    graphs.rollbackAll();
  }

  /** The client has closed the session. Its name is free for another, unless writes are dropped. */
  void close() {
    if (current != null && current.loss() == null && !holdsWrites) {
      end();
    }
    abandon("the session was closed");
  }
}
