package io.tendrilgraph.store;

import io.tendrilgraph.error.TransactionTooLargeException;
import java.util.concurrent.atomic.AtomicLong;

/** Bounds the heap that uncommitted writes take: each transaction's, and that of all together. */
final class WriteBudget {
  /** All transactions together may take this many times the limit for one. */
  private static final int SHARED_FACTOR = 2;

  /** A transaction is counted in the total in steps of the limit divided by this. */
  private static final int STEPS = 64;

  private final long limit;
  private final AtomicLong total = new AtomicLong();

  WriteBudget(long limit) {
    this.limit = limit;
  }

  /** One transaction's part of the total. Below one step it has none, and is never crowded out. */
  final class Share {
    private final AtomicLong counted = new AtomicLong();

    /** Throws {@link TransactionTooLargeException} unless the transaction may be this large. */
    void growTo(long bytes) {
      if (bytes > limit) {
        throw new TransactionTooLargeException(
            "The transaction was rolled back: its writes take more than "
                + setting()
                + ". Commit in smaller parts, or raise the setting and the heap.");
      }
      long growth = bytes - counted.get();
      if (growth > limit / STEPS) {
        counted.set(bytes);
        if (total.addAndGet(growth) > SHARED_FACTOR * limit) {
          throw new TransactionTooLargeException(
              "The transaction was rolled back: the writes of all open transactions take more than "
                  + SHARED_FACTOR
                  + " times "
                  + setting()
                  + ". Commit in smaller parts, or run fewer large transactions at once.");
        }
      }
    }

    void release() {
      long bytes = counted.getAndSet(0);
      if (bytes > 0) {
        total.addAndGet(-bytes);
      }
    }
  }

  Share newShare() {
    return new Share();
  }

  private String setting() {
    return StoreSettings.MAX_TRANSACTION_BYTES + " (" + limit + " bytes of heap)";
  }
}
