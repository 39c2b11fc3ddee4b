package io.tendrilgraph.store;

/**
 * How a store behaves.
 *
 * @param sync whether a commit waits until its log record is on the disk
 * @param bufferBytes the estimated heap, or size of the log, at which a checkpoint starts
 * @param idleMillis how long after the last commit the store tidies itself for reading; 0 for never
 * @param maxTransactionBytes the estimated heap that one transaction's writes may take
 */
public record StoreSettings(
    boolean sync, long bufferBytes, long idleMillis, long maxTransactionBytes) {
  /** The name under which users know {@link #maxTransactionBytes}. */
  public static final String MAX_TRANSACTION_BYTES = "gremlin.tendril.maxTransactionBytes";

  private static final long HEAP = Runtime.getRuntime().maxMemory();

  public static final StoreSettings DEFAULTS =
      new StoreSettings(true, Math.min(32L << 20, HEAP / 16), 1000, Math.min(1L << 30, HEAP / 8));

  /** The heap that open transactions may hold in buffers which have since been sealed. */
  public long pinnedBufferBytes() {
    return Math.max(maxTransactionBytes, 2 * bufferBytes);
  }
}
