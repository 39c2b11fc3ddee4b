package io.tendrilgraph.server.query;

import com.sun.management.ThreadMXBean;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.management.NotificationEmitter;

/**
 * Stops the hungriest request when the heap is nearly full. Stock steps such as {@code fold} keep
 * no account of their memory, and an {@link OutOfMemoryError} strikes any thread, the store's too.
 */
final class HeapWatch {
  /** Use after a collection, which may include old garbage, at which to look closer. */
  private static final double SUSPECT = 0.8;

  /** Use after a full collection at which to act. The gap keeps full collections rare. */
  private static final double FULL = 0.65;

  /** A request that has allocated less than this share of the heap is not the cause. */
  private static final double HUNGRY = 0.1;

  private static final long HEAP = Runtime.getRuntime().maxMemory();
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final Map<Job, Start> RUNNING = new ConcurrentHashMap<>();

  private record Start(long threadId, long bytes) {
    long allocatedSince() {
      return THREADS.getThreadAllocatedBytes(threadId) - bytes;
    }
  }

  static {
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      if (collector instanceof NotificationEmitter emitter) {
        emitter.addNotificationListener((collection, unused) -> check(), null, null);
      }
    }
  }

  private HeapWatch() {}

  /** Watches a job that runs on the current thread. */
  @SuppressWarnings("deprecation") // Java 17 does not have threadId().
  static void add(Job job) {
    long bytes = THREADS.getCurrentThreadAllocatedBytes();
    RUNNING.put(job, new Start(Thread.currentThread().getId(), bytes));
  }

  static void remove(Job job) {
    RUNNING.remove(job);
  }

  private static void check() {
    if (used() < SUSPECT || hungriest().isEmpty()) {
      return;
    }
    System.gc();
    if (used() >= FULL) {
      hungriest().ifPresent(job -> job.stop(Fault.outOfMemory()));
    }
  }

  /** Empty while the hungriest job is already on its way out. */
  private static Optional<Job> hungriest() {
    return RUNNING.entrySet().stream()
        .map(job -> Map.entry(job.getKey(), job.getValue().allocatedSince()))
        .filter(job -> job.getValue() > HUNGRY * HEAP)
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .filter(job -> job.stoppedBy().isEmpty());
  }

  private static double used() {
    Runtime runtime = Runtime.getRuntime();
    return (double) (runtime.totalMemory() - runtime.freeMemory()) / HEAP;
  }
}
