package io.tendrilgraph.store.transaction;

import io.tendrilgraph.error.TransactionTooLargeException;
import java.util.concurrent.atomic.AtomicLong;

/** Bounds the heap that uncommitted writes take: each transaction's, and that of all together. */
public final class WriteBudget {
  /** All transactions together may take this many times the limit for one. */
  private static final int SHARED_FACTOR = 2;

  /** A transaction is counted in the total in steps of the limit divided by this. */
  private static final int STEPS = 64;

  private final long limit;
  private final String settingName;
  private final AtomicLong total = new AtomicLong();

  /** Errors call the limit by the name of its setting. */
  public WriteBudget(long limit, String settingName) {
    this.settingName = settingName;
    this.limit = limit;
  }

  /**
   * One transaction's part of the total. One smaller than a step is not counted, and never fails
   * for the total.
   */
  public final class Share {
    private final AtomicLong counted = new AtomicLong();

    /** Throws {@link TransactionTooLargeException} unless the transaction may be this large. */
    public void growTo(long bytes) {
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

    public void release() {
      long bytes = counted.getAndSet(0);
      if (bytes > 0) {
        total.addAndGet(-bytes);
      }
    }
  }

  public Share newShare() {
    return new Share();
  }

  private String setting() {
    return settingName + " (" + limit + " bytes of heap)";
  }
}
