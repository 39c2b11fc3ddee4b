package io.tendrilgraph.process.error;

import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;

/** How a time-out ends a query: the server interrupts its thread, and every long loop polls. */
public final class Interruption {
  private Interruption() {}

  public static void poll() {
    if (Thread.interrupted()) {
      throw new TraversalInterruptedException();
    }
  }
}
