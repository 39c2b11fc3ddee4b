package io.tendrilgraph.server.query;

import io.netty.util.concurrent.Future;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Makes the threads that run requests. */
public final class Workers {
  /** Each step of a traversal calls the one before it, and loading scripts chain thousands. */
  private static final long STACK_BYTES = 32L << 20;

  private static final AtomicLong THREADS = new AtomicLong();

  /** How many threads a pool may add for those that wait for slow clients. */
  private static final int MAX_STAND_INS = 64;

  private static final long PATIENCE_MILLIS = 100;

  private Workers() {}

  /** A pool that rejects work once {@code queueSize} requests are waiting. */
  public static ExecutorService pool(String role, int threads, int queueSize) {
    return new Pool(role, threads, MAX_STAND_INS, queueSize);
  }

  /** One thread, which runs its work in order. */
  public static ExecutorService single(String role) {
    return new Pool(role, 1, 0, Integer.MAX_VALUE);
  }

  /** Runs work on a thread like a worker's, for which the JVM does not wait. */
  static void startDaemon(String role, Runnable work) {
    Thread thread = new Thread(null, work, nextName(role), STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
  }

  private static String nextName(String role) {
    return "tendril-" + role + "-" + THREADS.incrementAndGet();
  }

  /**
   * Waits for a client to take a write. If that is slow, the thread's pool grows by one meanwhile,
   * so that a few clients who stop reading do not hold up everyone else.
   */
  public static void awaitClient(Future<?> write) throws InterruptedException {
    if (write.await(PATIENCE_MILLIS) || !(Thread.currentThread() instanceof Worker worker)) {
      write.await();
      return;
    }
    Pool pool = worker.pool;
    pool.addWaiting(1);
    try {
      write.await();
    } finally {
      pool.addWaiting(-1);
    }
  }

  private static final class Pool extends ThreadPoolExecutor {
    private final int threads;
    private final int maxStandIns;
    private int waiting;

    Pool(String role, int threads, int maxStandIns, int queueSize) {
      super(threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(queueSize));
      this.threads = threads;
      this.maxStandIns = maxStandIns;
      setThreadFactory(work -> new Worker(this, work, role));
    }

    synchronized void addWaiting(int change) {
      waiting += change;
      int size = threads + Math.min(waiting, maxStandIns);
      // The core size may never pass the maximum.
      setMaximumPoolSize(Math.max(size, getCorePoolSize()));
      setCorePoolSize(size);
      setMaximumPoolSize(size);
    }
  }

  private static final class Worker extends Thread {
    final Pool pool;

    Worker(Pool pool, Runnable work, String role) {
      super(null, work, nextName(role), STACK_BYTES);
      this.pool = pool;
    }
  }
}
