package io.tendrilgraph.structure;

import io.tendrilgraph.store.GraphAccess;
import org.apache.tinkerpop.gremlin.structure.Transaction;

/** A graph's {@code tx()}, which gives access to the store's transaction. */
interface GraphTransaction extends Transaction {
  /** The caller's transaction, opened as the read-write behaviour says. */
  GraphAccess access();

  /** Commits, and tells the listeners of a rollback if that fails. */
  static void commit(GraphAccess access, Runnable onRollback) {
    try {
      access.commit();
    } catch (RuntimeException e) {
      onRollback.run();
      throw e;
    }
  }
}
