package io.tendrilgraph.store.maintenance;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.segment.SegmentWriter;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Shares out the disk's free space. As it shrinks, optional merges stop first, and then commits
 * that add data. The last part is reserved for removing data and for rewriting segments without it.
 */
public final class DiskSpace {
  private static final long MAX_RESERVE = 64 << 20;

  /** The store counts as writable again once a commit of this size, at most, would be admitted. */
  private static final long TYPICAL_COMMIT = 1 << 20;

  private static final long NOT_REFUSING = -1;
  private static final long READING_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

  /** The free space at some time, and the size of the logs then. */
  private record Reading(long nanos, long usable, long unsealed) {}

  private final Disk disk;
  private final LongSupplier unsealedBytes;
  private final long reserve;

  /** What an optional merge leaves for the commits that come while it runs. */
  private final long commitMargin;

  private volatile Reading last;
  private volatile long refusedBytes = NOT_REFUSING;

  public DiskSpace(Disk disk, long bufferBytes, LongSupplier unsealedBytes) {
    this.disk = disk;
    this.unsealedBytes = unsealedBytes;
    long total = disk.totalSpace();
    reserve = Math.min(MAX_RESERVE, total / 16);
    commitMargin = 3 * Math.min(bufferBytes, total / 24);
    last = new Reading(System.nanoTime(), disk.usableSpace(), unsealedBytes.getAsLong());
  }

  long usable() {
    long usable = disk.usableSpace();
    last = new Reading(System.nanoTime(), usable, unsealedBytes.getAsLong());
    return usable;
  }

  /** As {@link #usable}, but from a recent reading if there is one, which saves a system call. */
  private long recentlyUsable() {
    Reading reading = last;
    return System.nanoTime() - reading.nanos() > READING_NANOS
        ? usable()
        : reading.usable() - Math.max(0, unsealedBytes.getAsLong() - reading.unsealed());
  }

  /** The free space that a log record needs: for itself, its checkpoint and the reserve. */
  private long neededFor(long recordBytes) {
    return recordBytes
        + SegmentWriter.spaceToWrite(unsealedBytes.getAsLong() + recordBytes)
        + reserve;
  }

  /** Whether there is space for a commit that adds data. */
  boolean admits(long recordBytes) {
    long needed = neededFor(recordBytes);
    boolean admitted = recentlyUsable() >= needed || usable() >= needed;
    if (admitted && refusedBytes != NOT_REFUSING) {
      refusedBytes = NOT_REFUSING;
    }
    return admitted;
  }

  /** Notes that a commit is refused for lack of space, and returns the exception to throw. */
  StoreException refuse(long recordBytes) {
    long typical = Math.min(recordBytes, TYPICAL_COMMIT);
    if (usable() < neededFor(typical)) {
      refusedBytes = typical;
    }
    return new StoreException(shortage(recordBytes));
  }

  /** Tests whether the commits that were refused would now be admitted. */
  boolean recheck() {
    long refused = refusedBytes;
    return refused == NOT_REFUSING || admits(refused);
  }

  /** Why commits that add data are being refused, if they are. Makes no system call. */
  public Optional<String> writeFailure() {
    long refused = refusedBytes;
    return refused == NOT_REFUSING ? Optional.empty() : Optional.of(shortage(refused));
  }

  private String shortage(long recordBytes) {
    return "No space left on the disk for the graph in "
        + disk.path("")
        + ": "
        + last.usable()
        + " bytes are free, and a commit that adds data needs "
        + neededFor(recordBytes)
        + ". Free some space, or remove data: commits that only remove are still taken.";
  }

  /** Whether there is no space for any optional work. */
  public boolean isLow() {
    return recentlyUsable() < neededFor(0) + commitMargin && forOptionalWork() < 0;
  }

  /** The bytes that work may take if the store can do without it. */
  long forOptionalWork() {
    return usable() - neededFor(0) - commitMargin;
  }

  /** The bytes that a checkpoint, or a merge that frees space, may take. */
  long forEssentialWork() {
    long usable = usable();
    return usable - Math.min(reserve, usable) / 8;
  }
}
