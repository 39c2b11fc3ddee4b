package io.tendrilgraph.server.query;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.tinkerpop.gremlin.process.traversal.util.TraversalInterruptedException;

/**
 * Runs work of TinkerPop's that ignores interrupts on a thread of its own, so that a request that
 * is stopped need not wait for it. The work must read no data, since it is outside the transaction.
 */
final class PlannerThread {
  /** Work that nobody waits for any longer still takes a core, so the threads are limited. */
  private static final Semaphore ROOM =
      new Semaphore(Math.max(2, Runtime.getRuntime().availableProcessors() / 2), /* fair= */ true);

  private PlannerThread() {}

  static <R> R call(Callable<R> work) {
    FutureTask<R> task = new FutureTask<>(work);
    try {
      start(task);
      return task.get();
    } catch (InterruptedException e) {
      task.cancel(true);
      throw new TraversalInterruptedException();
    } catch (ExecutionException e) {
      return ExceptionUtils.rethrow(e.getCause());
    }
  }

  private static void start(FutureTask<?> task) throws InterruptedException {
    ROOM.acquire();
    try {
      Workers.startDaemon(
          "planner",
          () -> {
            task.run();
            ROOM.release();
          });
    } catch (OutOfMemoryError noThread) {
      ROOM.release();
      throw noThread;
    }
  }
}
