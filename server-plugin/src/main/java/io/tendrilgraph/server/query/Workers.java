package io.tendrilgraph.server.query;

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

  private Workers() {}

  /** A pool that rejects work once {@code queueSize} requests are waiting. */
  public static ExecutorService pool(String role, int threads, int queueSize) {
    return new ThreadPoolExecutor(
        threads,
        threads,
        0,
        TimeUnit.SECONDS,
        new LinkedBlockingQueue<>(queueSize),
        work ->
            new Thread(
                null, work, "tendril-" + role + "-" + THREADS.incrementAndGet(), STACK_BYTES));
  }
}
