package io.tendrilgraph.error;

import org.apache.tinkerpop.gremlin.structure.util.TransactionException;

/** The transaction broke a unique index and was rolled back. Running it again will not help. */
public final class UniqueViolationException extends TransactionException {
  private static final long serialVersionUID = 1;

  public UniqueViolationException(String message) {
    super(message);
  }
}
