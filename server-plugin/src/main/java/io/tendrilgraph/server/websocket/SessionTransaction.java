package io.tendrilgraph.server.websocket;

import io.tendrilgraph.server.query.Fault;
import io.tendrilgraph.server.query.Query;
import io.tendrilgraph.server.query.Scope;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.apache.tinkerpop.gremlin.server.GraphManager;

/**
 * A transaction that spans requests. When the server has to roll back writes that it had accepted,
 * it refuses the session's requests until the client ends the transaction too: otherwise a client
 * could go on and commit the second half of its work without the first.
 */
final class SessionTransaction implements Scope {
  private static final int LONGEST_REASON = 300;

  private final SessionKey key;
  private final GraphManager graphs;
  private final Map<SessionKey, String> losses;
  private Map<String, Object> variables = Map.of();
  private boolean commitsAfterRequest;
  private volatile boolean holdsWrites;

  SessionTransaction(SessionKey key, GraphManager graphs, Map<SessionKey, String> losses) {
    this.key = key;
    this.graphs = graphs;
    this.losses = losses;
  }

  void commitAfterRequest(boolean commits) {
    commitsAfterRequest = commits;
  }

  @Override
  public Map<String, Object> variables() {
    return variables;
  }

  @Override
  public void admit(Query query) {
    boolean commits = query.effect() == Query.Effect.COMMITS;
    boolean rollsBack = query.effect() == Query.Effect.ROLLS_BACK;
    String loss = commits || rollsBack ? losses.remove(key) : losses.get(key);
    if (loss != null && !rollsBack) {
      throw Fault.refused(
          "The transaction was rolled back because "
              + loss
              + (commits ? ". Nothing was committed." : ". Call g.tx().rollback() to go on."));
    }
  }

  @Override
  public void complete(Query query, Map<String, Object> newVariables) {
    variables = new HashMap<>(newVariables);
    if (query.effect() == Query.Effect.ROLLS_BACK) {
      holdsWrites = false;
      graphs.rollbackAll();
    } else if (query.effect() == Query.Effect.COMMITS || commitsAfterRequest) {
      // Even a commit that fails ends the transaction, and its error says so.
      holdsWrites = false;
      graphs.commitAll();
    } else {
      holdsWrites =
          (holdsWrites || query.effect() == Query.Effect.MAY_WRITE)
              && graphs.hasAnyOpenTransactions();
    }
  }

  @Override
  public void fail(Fault fault) {
    // Any other request may have stopped half way through its writes.
    if (fault.kind() != Fault.Kind.SYNTAX) {
      abandon(
          "a request failed (" + StringUtils.abbreviate(fault.getMessage(), LONGEST_REASON) + ")");
    }
  }

  boolean holdsState() {
    return !variables.isEmpty() || graphs.hasAnyOpenTransactions();
  }

  /** May be called on any thread, so that the loss is known before the rollback has run. */
  void noteLoss(String reason) {
    if (holdsWrites) {
      losses.putIfAbsent(key, reason);
    }
  }

  void abandon(String reason) {
    noteLoss(reason);
    holdsWrites = false;
    graphs.rollbackAll();
  }
}
