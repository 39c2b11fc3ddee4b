package io.tendrilgraph.process.computer;

import io.tendrilgraph.process.error.QueryLimitException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Stops a job whose state and messages have filled the heap, where the collector would otherwise
 * keep it crawling for hours.
 *
 * <p>The heap is measured, not estimated. A program's values, messages and memory are objects of
 * its own, which it may share and grow in place, so an estimate would both miss jobs that do not
 * fit and refuse jobs that do.
 */
final class HeapBudget implements AutoCloseable {
  /** The share of the heap that may be in use after a full collection. */
  private static final double LIMIT = 0.92;

  /** The share in use, garbage included, at which to collect. The gap keeps that rare. */
  private static final double SUSPECT = 0.95;

  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  private final Thread coordinator = Thread.currentThread();
  private final Thread watcher = new Thread(this::watch, "tendril-computer-heap");
  private volatile boolean closed;
  private volatile boolean exceeded;

  /** Until it is closed, interrupts the calling thread once the budget is exceeded. */
  void start() {
    watcher.setDaemon(true);
    watcher.start();
  }

  boolean isExceeded() {
    return exceeded;
  }

  /** Let go of the job's state first, or there may be no room for this. */
  static QueryLimitException failure(Throwable cause) {
    QueryLimitException failure =
        new QueryLimitException(
            "The graph computer job needs more than "
                + (long) (LIMIT * HEAP)
                + " bytes of memory, which is "
                + Math.round(100 * LIMIT)
                + "% of the heap. Narrow it, or raise Java's -Xmx.");
    failure.addSuppressed(cause);
    return failure;
  }

  private void watch() {
    try {
      while (!closed && !isFull()) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    } catch (OutOfMemoryError e) {
      // There was no room even to measure.
    }
    synchronized (this) {
      if (!closed) {
        exceeded = true;
        coordinator.interrupt();
      }
    }
  }

  private static boolean isFull() {
    if (used() < SUSPECT * HEAP) {
      return false;
    }
    long before = collections();
    System.gc();
    // A JVM may be told to ignore the request, and garbage must not count.
    return collections() > before && Math.min(used(), usedAfterCollection()) > LIMIT * HEAP;
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private static long collections() {
    long count = 0;
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      count += collector.getCollectionCount();
    }
    return count;
  }

  /** Leaves out what the workers have allocated since. */
  private static long usedAfterCollection() {
    long bytes = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      MemoryUsage usage = pool.getType() == MemoryType.HEAP ? pool.getCollectionUsage() : null;
      bytes += usage == null ? 0 : usage.getUsed();
    }
    return bytes;
  }

  @Override
  public synchronized void close() {
    closed = true;
    LockSupport.unpark(watcher);
  }
}
