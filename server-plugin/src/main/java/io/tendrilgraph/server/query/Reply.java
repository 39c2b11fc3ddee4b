package io.tendrilgraph.server.query;

import java.util.Iterator;
import org.apache.tinkerpop.gremlin.server.Context;

/** Carries one request's outcome to its client: {@link #succeed} or {@link #fail} ends it. */
public interface Reply {
  /**
   * Serializes every result, inside the transaction. The end of the answer is held back until
   * {@link #succeed}, and so is all of it unless the query only reads.
   */
  void serialize(Iterator<?> results, Query.Effect effect, Context context)
      throws InterruptedException;

  /** Drops what is held back, and returns whether the client has had nothing yet. */
  boolean discard();

  void succeed();

  void fail(Fault fault);
}
