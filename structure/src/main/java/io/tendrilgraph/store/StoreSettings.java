package io.tendrilgraph.store;

/**
 * How a store behaves.
 *
 * @param sync whether a commit waits until its log record is on the disk
 * @param bufferBytes the estimated heap, or size of the log, at which a checkpoint starts
 * @param idleMillis how long after the last commit the store tidies itself for reading; 0 for never
 */
public record StoreSettings(boolean sync, long bufferBytes, long idleMillis) {
  public static final StoreSettings DEFAULTS = new StoreSettings(true, 32L << 20, 1000);
}
