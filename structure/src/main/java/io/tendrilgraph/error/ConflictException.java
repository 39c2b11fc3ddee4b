package io.tendrilgraph.error;

import org.apache.tinkerpop.gremlin.structure.util.TemporaryException;
import org.apache.tinkerpop.gremlin.structure.util.TransactionException;

/** A concurrent transaction committed first. This one was rolled back, and may be run again. */
public final class ConflictException extends TransactionException implements TemporaryException {
  private static final long serialVersionUID = 1;

  public ConflictException(String clash) {
    super("Conflict with a concurrent transaction: " + clash + ". Retry the transaction.");
  }
}
