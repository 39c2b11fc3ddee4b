package io.tendrilgraph.server.query;

import io.tendrilgraph.error.ConflictException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.tinkerpop.gremlin.server.GraphManager;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Transaction;

/** Runs a request that is its own transaction again when it loses to another transaction. */
public final class ConflictRetry {
  private static final int MAX_RETRIES = 10;
  private static final long LONGEST_PAUSE_MILLIS = 200;

  private final GraphManager graphs;
  private final List<Transaction> transactions;

  public ConflictRetry(GraphManager graphs) {
    this.graphs = graphs;
    transactions =
        graphs.getGraphNames().stream()
            .map(graphs::getGraph)
            .filter(graph -> graph.features().graph().supportsTransactions())
            .map(Graph::tx)
            .toList();
  }

  /**
   * Runs and commits by {@code attempt}. One that committed part of its work is never repeated. The
   * pause between attempts ends on an interrupt, so the request's time limit covers them all.
   *
   * @param discardAnswer drops what a failed attempt has made, or says that some of it was sent
   */
  public <R> R run(Callable<R> attempt, BooleanSupplier discardAnswer) throws Exception {
    CommitListener listener = new CommitListener();
    transactions.forEach(transaction -> transaction.addTransactionListener(listener));
    try {
      for (int retries = 0; ; retries++) {
        try {
          return attempt.call();
        } catch (Exception e) {
          if (ExceptionUtils.indexOfType(e, ConflictException.class) < 0
              || retries == MAX_RETRIES
              || listener.committed
              || !discardAnswer.getAsBoolean()) {
            throw e;
          }
        }
        graphs.rollbackAll();
        // Random, so that the losers do not meet again.
        long longest = Math.min(LONGEST_PAUSE_MILLIS, 4L << retries);
        Thread.sleep(ThreadLocalRandom.current().nextLong(longest + 1));
      }
    } finally {
      transactions.forEach(transaction -> transaction.removeTransactionListener(listener));
    }
  }

  private static final class CommitListener implements Consumer<Transaction.Status> {
    boolean committed;

    @Override
    public void accept(Transaction.Status status) {
      committed |= status == Transaction.Status.COMMIT;
    }
  }
}
