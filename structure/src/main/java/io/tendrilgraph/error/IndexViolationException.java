package io.tendrilgraph.error;

import org.apache.tinkerpop.gremlin.structure.util.TransactionException;

/**
 * The transaction wrote a value that its index cannot take, and was rolled back. Running it again
 * will not help.
 */
public final class IndexViolationException extends TransactionException {
  private static final long serialVersionUID = 1;

  public IndexViolationException(String message, Throwable cause) {
    super(message, cause);
  }
}
