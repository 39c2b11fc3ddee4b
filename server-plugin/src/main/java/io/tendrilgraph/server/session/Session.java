package io.tendrilgraph.server.session;

import io.netty.util.concurrent.EventExecutor;
import io.tendrilgraph.server.query.Fault;
import io.tendrilgraph.server.query.Scope;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs a session's requests in order on one thread, for as long as it has a transaction or
 * variables to keep. Its methods are called on the connection's event loop.
 */
final class Session {
  private final SessionTransaction transaction;
  private final SessionRegistry registry;
  private final EventExecutor eventLoop;
  private final Runnable onEnd;
  private final ExecutorService thread;
  private @Nullable Future<?> idleClock;
  private int unfinished;
  private boolean failureQueuedLast;
  private boolean ended;

  Session(
      SessionTransaction transaction,
      SessionRegistry registry,
      EventExecutor eventLoop,
      Runnable onEnd) {
    this.transaction = transaction;
    this.registry = registry;
    this.eventLoop = eventLoop;
    this.onEnd = onEnd;
    thread = registry.acquireThread();
  }

  void submit(boolean managed, Consumer<Scope> request) {
    if (unfinished > registry.maxWaitingRequests()) {
      Fault full = Fault.queueFull();
      fail(full);
      throw full;
    }
    failureQueuedLast = false;
    enqueue(managed, request);
  }

  /** Fails the transaction, in its turn, for a request that was turned away. */
  void fail(Fault fault) {
    if (!failureQueuedLast) {
      failureQueuedLast = true;
      enqueue(false, scope -> scope.fail(fault));
    }
  }

  private void enqueue(boolean managed, Consumer<Scope> request) {
    stopIdleClock();
    unfinished++;
    thread.execute(
        () -> {
          try {
            transaction.startRequest(managed);
            request.accept(transaction);
          } finally {
            boolean worthKeeping = transaction.holdsState();
            if (!eventLoop.isShuttingDown()) {
              eventLoop.execute(() -> finished(worthKeeping));
            }
          }
        });
  }

  private void finished(boolean worthKeeping) {
    if (--unfinished > 0 || ended) {
      return;
    }
    long millis = registry.idleMillis();
    Runnable expire = () -> abandon("it was idle for tendril.sessionTimeout (" + millis + " ms)");
    if (worthKeeping) {
      idleClock = eventLoop.schedule(expire, millis, TimeUnit.MILLISECONDS);
    } else {
      abandon("the session ended");
    }
  }

  void abandon(String reason) {
    transaction.noteLoss(reason);
    end(() -> transaction.abandon(reason));
  }

  void close(Runnable whenClosed) {
    end(
        () -> {
          try {
            transaction.close();
          } finally {
            whenClosed.run();
          }
        });
  }

  /** The rollback runs after the requests already accepted. */
  private void end(Runnable rollback) {
    ended = true;
    stopIdleClock();
    onEnd.run();
    thread.execute(rollback);
    registry.release(thread);
  }

  private void stopIdleClock() {
    if (idleClock != null) {
      idleClock.cancel(false);
    }
  }
}
