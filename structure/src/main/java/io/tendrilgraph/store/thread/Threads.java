package io.tendrilgraph.store.thread;

import io.tendrilgraph.error.StoreException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;

/** Creates the store's threads, and waits for them uninterruptibly. */
public final class Threads {
  private Threads() {}

  public static ThreadFactory named(String job) {
    return work -> {
      Thread thread = new Thread(work, "tendril-" + job);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** The task's result. Its unchecked exception is thrown as it is. */
  public static <V> V join(Future<V> task) {
    return uninterruptibly(
        () -> {
          try {
            return task.get();
          } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause
                ? cause
                : new StoreException(String.valueOf(e.getCause()), e);
          }
        });
  }

  static void shutDown(ExecutorService executor) {
    executor.shutdown();
    uninterruptibly(() -> executor.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS));
  }

  /** A wait that an interrupt ends. */
  public interface Wait<V> {
    V call() throws InterruptedException;
  }

  /** Repeats a wait until it returns, and then restores the thread's interrupt. */
  public static <V> V uninterruptibly(Wait<V> wait) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return wait.call();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
