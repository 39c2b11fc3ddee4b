package io.tendrilgraph.process.language;

import io.tendrilgraph.error.IndexViolationException;
import io.tendrilgraph.error.SearchException;
import io.tendrilgraph.error.UniqueViolationException;
import io.tendrilgraph.process.error.ErrorCode;
import io.tendrilgraph.process.error.QueryException;
import java.util.function.Supplier;
import org.apache.tinkerpop.gremlin.structure.Graph;
import org.apache.tinkerpop.gremlin.structure.Transaction;

/** Makes a request one transaction. */
public final class Transactions {
  private Transactions() {}

  /**
   * Does some work in this thread's transaction and commits it, or rolls it back if either fails.
   */
  public static <R> R committing(Graph graph, Supplier<R> work) {
    Transaction tx = graph.tx();
    try {
      if (!tx.isOpen()) {
        tx.open();
      }
      R result = work.get();
      tx.commit();
      return result;
    } catch (UniqueViolationException clash) {
      throw new QueryException(
          ErrorCode.UNIQUE_CONSTRAINT_VIOLATION, String.valueOf(clash.getMessage()), clash);
    } catch (IndexViolationException refused) {
      ErrorCode code =
          refused.getCause() instanceof SearchException cause
              ? ErrorCode.of(cause.fault())
              : ErrorCode.INVALID_QUERY;
      throw new QueryException(code, String.valueOf(refused.getMessage()), refused);
    } finally {
      if (tx.isOpen()) {
        tx.rollback();
      }
    }
  }

  /** Does some work in this thread's open transaction or, if there is none, in one of its own. */
  public static <R> R joining(Graph graph, Supplier<R> work) {
    return graph.tx().isOpen() ? work.get() : committing(graph, work);
  }
}
