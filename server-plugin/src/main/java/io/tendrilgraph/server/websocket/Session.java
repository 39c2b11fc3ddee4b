package io.tendrilgraph.server.websocket;

import io.netty.util.concurrent.EventExecutor;
import io.tendrilgraph.server.query.Fault;
import io.tendrilgraph.server.query.Scope;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.tinkerpop.gremlin.util.Tokens;
import org.apache.tinkerpop.gremlin.util.message.RequestMessage;
import org.jspecify.annotations.Nullable;

/**
 * Runs a session's requests in order on one thread, for as long as it has a transaction or
 * variables to keep. Its methods are called on the connection's event loop.
 */
final class Session {
  private final SessionRegistry registry;
  private final EventExecutor eventLoop;
  private final Runnable onEnd;
  private final ExecutorService thread;
  private final SessionTransaction transaction;
  private @Nullable Future<?> idleClock;
  private int unfinished;
  private boolean ended;

  Session(SessionKey key, SessionRegistry registry, EventExecutor eventLoop, Runnable onEnd) {
    this.registry = registry;
    this.eventLoop = eventLoop;
    this.onEnd = onEnd;
    thread = registry.acquireThread();
    transaction = registry.newTransaction(key);
  }

  void submit(RequestMessage request, Consumer<Scope> work) {
    if (unfinished > registry.maxWaitingRequests()) {
      throw Fault.queueFull();
    }
    boolean managed =
        request.getArgs().get(Tokens.ARGS_MANAGE_TRANSACTION) instanceof Boolean b && b;
    stopIdleClock();
    unfinished++;
    thread.execute(
        () -> {
          try {
            transaction.commitAfterRequest(managed);
            work.accept(transaction);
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
    Runnable expire = () -> end("it was idle for tendril.sessionTimeout (" + millis + " ms)");
    if (worthKeeping) {
      idleClock = eventLoop.schedule(expire, millis, TimeUnit.MILLISECONDS);
    } else {
      end("the session ended");
    }
  }

  /** Rolls back whatever is open, after the requests already accepted. */
  void end(String reason) {
    ended = true;
    stopIdleClock();
    onEnd.run();
    transaction.noteLoss(reason);
    thread.execute(() -> transaction.abandon(reason));
    registry.release(thread);
  }

  private void stopIdleClock() {
    if (idleClock != null) {
      idleClock.cancel(false);
    }
  }
}
