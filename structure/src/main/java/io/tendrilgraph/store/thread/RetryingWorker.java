package io.tendrilgraph.store.thread;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A background thread whose work may fail in any way. It then backs off and tries again. */
public final class RetryingWorker {
  private static final Logger LOG = LoggerFactory.getLogger(RetryingWorker.class);
  private static final long FIRST_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);
  private static final long LONGEST_PAUSE_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** One attempt. A {@link CancellationException} means that the store is closing. */
  public interface Work {
    void run() throws IOException;
  }

  /** Hears of each failure, on the worker's thread. */
  public interface FailureHandler {
    /** Returns whether to try again. */
    boolean failed(Throwable cause, int failuresInARow);
  }

  private final String name;
  private final Work retry;
  private final FailureHandler handler;
  private final ScheduledThreadPoolExecutor executor;

  // Only the worker's thread changes these.
  private volatile int failures;
  private volatile long retryAtNanos;
  private @Nullable Future<?> timer;

  /** {@code retry} is run after any failure, so it must do all the work that may be left. */
  public RetryingWorker(String name, Work retry, FailureHandler handler) {
    this.name = name;
    this.retry = retry;
    this.handler = handler;
    executor = new ScheduledThreadPoolExecutor(1, Threads.named(name));
    executor.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    executor.setRemoveOnCancelPolicy(true);
  }

  public boolean isBackingOff() {
    return failures > 0 && System.nanoTime() - retryAtNanos < 0;
  }

  /** Queues work. After a failure, the retry takes its place. */
  public void request(Work work) {
    execute(() -> attemptUnlessBackingOff(work), 0);
  }

  /** Queues work that is attempted even during a pause. The result is its failure. */
  public Future<Optional<Throwable>> submit(Work work) {
    return executor.submit(() -> Optional.ofNullable(attempt(work)));
  }

  /** A task that ends when the work queued so far has ended. */
  public Future<?> queuedWork() {
    return executor.submit(() -> {});
  }

  /** Runs a task later that deals with its own failures. Does nothing once the worker stops. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public void execute(Runnable task, long delayNanos) {
    schedule(task, delayNanos);
  }

  private @Nullable Future<?> schedule(Runnable task, long delayNanos) {
    try {
      return executor.schedule(task, delayNanos, TimeUnit.NANOSECONDS);
    } catch (RejectedExecutionException closing) {
      LOG.debug("Skipped background work: the graph is closing", closing);
      return null;
    }
  }

  /** Repeats work until the worker stops. After a failure, the retry takes its place. */
  @SuppressWarnings("FutureReturnValueIgnored") // Attempts do not throw.
  public void repeat(Work work, long delayMillis) {
    executor.scheduleWithFixedDelay(
        () -> attemptUnlessBackingOff(work), delayMillis, delayMillis, TimeUnit.MILLISECONDS);
  }

  /** As {@link #request}, for a task that is already on the worker's thread. */
  public void attemptUnlessBackingOff(Work work) {
    if (!isBackingOff()) {
      attempt(failures > 0 ? retry : work);
    }
  }

  private @Nullable Throwable attempt(Work work) {
    long start = System.nanoTime();
    try {
      work.run();
      if (failures > 0) {
        failures = 0;
        cancelTimer();
        LOG.info("The {} works again", name);
      }
      return null;
    } catch (CancellationException closing) {
      return null;
    } catch (IOException | RuntimeException | Error e) {
      try {
        backOff(e, System.nanoTime() - start);
      } catch (OutOfMemoryError expected) {
        // The timer may be lost, but the next request makes the retry.
      }
      return e;
    }
  }

  /** Pauses at least as long as the attempt took, so that failing takes half a core at most. */
  private void backOff(Throwable cause, long attemptNanos) {
    long doubled = Math.min(LONGEST_PAUSE_NANOS, FIRST_PAUSE_NANOS << Math.min(failures, 16));
    long pause = Math.max(doubled, attemptNanos);
    int inARow = failures + 1;
    retryAtNanos = System.nanoTime() + pause;
    failures = inARow;
    cancelTimer();
    if (handler.failed(cause, inARow)) {
      timer = schedule(() -> attempt(retry), pause);
      if (inARow == 1) {
        LOG.warn("A {} failed, and will be tried again", name, cause);
      } else if (Integer.bitCount(inARow) == 1) {
        LOG.warn("A {} has failed {} times in a row: {}", name, inARow, cause.toString());
      }
    }
  }

  private void cancelTimer() {
    if (timer != null) {
      timer.cancel(false);
      timer = null;
    }
  }

  /** Lets the queued work finish, and drops the retries. */
  public void stop() {
    Threads.shutDown(executor);
  }
}
