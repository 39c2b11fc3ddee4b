package io.tendrilgraph.error;

import org.apache.tinkerpop.gremlin.structure.util.TransactionException;

/** The transaction outgrew its share of the heap and was rolled back. Commit in smaller parts. */
public final class TransactionTooLargeException extends TransactionException {
  private static final long serialVersionUID = 1;

  public TransactionTooLargeException(String message) {
    super(message);
  }
}
