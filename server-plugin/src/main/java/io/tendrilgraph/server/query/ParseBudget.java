package io.tendrilgraph.server.query;

import java.util.concurrent.Semaphore;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;

/**
 * The share of the heap for the syntax trees of long scripts, counted in tokens. A tree is hundreds
 * of times the size of its text, so the limit on a request's size does not bound it.
 */
final class ParseBudget {
  /** A token with its nodes, as measured on lists of literals and on chains of steps. */
  private static final int BYTES_A_TOKEN = 300;

  static final ParseBudget OF_HEAP = new ParseBudget(Runtime.getRuntime().maxMemory() / 3);

  private final int capacity;
  private final Semaphore room;

  ParseBudget(long bytes) {
    capacity = (int) Math.min(Integer.MAX_VALUE, bytes / BYTES_A_TOKEN);
    room = new Semaphore(capacity, true);
  }

  /** Refuses a script that could never fit. */
  void check(int tokens) {
    if (tokens > capacity) {
      throw Fault.refused(
          "The script has more than the %d words and signs that the server's heap (-Xmx, %d MiB) has room to parse. Send long lists as parameters."
              .formatted(capacity, Runtime.getRuntime().maxMemory() >> 20));
    }
  }

  /**
   * Takes room until the current job ends, waiting if need be for other jobs or for an interrupt. A
   * job does so once, so no two wait for each other.
   */
  void reserve(int tokens) {
    try {
      room.acquire(tokens);
    } catch (InterruptedException e) {
      throw new TraversalInterruptedException();
    }
    Job.releaseAtEnd(() -> room.release(tokens));
  }
}
