package io.tendrilgraph.server.query;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The current thread's work on one request, which is interrupted when its time is up or its client
 * has gone. Only the thread itself answers, so a client is never told of a time-out while the
 * request goes on to commit.
 */
public final class Job implements AutoCloseable {
  /** The interrupt is repeated, since code that it lands in may swallow it. */
  private static final long REPEAT_MILLIS = 100;

  private final Channel channel;
  private final Thread thread = Thread.currentThread();
  private final ChannelFutureListener onDisconnect = closed -> interrupt();
  private @Nullable Future<?> clock;
  private boolean interruptible = true;
  private volatile long exceededMillis;

  private Job(Channel channel) {
    this.channel = channel;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // addListener returns its receiver.
  public static Job begin(Channel channel) {
    Job job = new Job(channel);
    if (channel.isActive()) {
      channel.closeFuture().addListener(job.onDisconnect);
    } else {
      job.interrupt();
    }
    return job;
  }

  /** Starts the clock, or restarts it. As in Gremlin Server, 0 means no limit. */
  public void limitTo(long millis) {
    stopClock();
    if (millis > 0 && channel.isActive()) {
      Runnable expire =
          () -> {
            exceededMillis = millis;
            interrupt();
          };
      clock =
          channel
              .eventLoop()
              .scheduleWithFixedDelay(expire, millis, REPEAT_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  public boolean timedOut() {
    return exceededMillis > 0;
  }

  /** What to tell the client about a fault; after a time-out, any fault is put down to that. */
  public Fault explain(Throwable thrown) {
    if (timedOut()) {
      return timeout();
    }
    return channel.isActive()
        ? Fault.of(thrown)
        : new Fault(Fault.Kind.FAILED, "The connection was lost.");
  }

  public Fault timeout() {
    return new Fault(
        Fault.Kind.TIMEOUT,
        "The request ran for longer than evaluationTimeout (" + exceededMillis + " ms).");
  }

  /** Ends the interruptible part, so that a commit can follow, unless the job was stopped. */
  void requireNotStopped() throws InterruptedException {
    close();
    if (timedOut() || !channel.isActive()) {
      throw new InterruptedException();
    }
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // removeListener returns its receiver.
  public void close() {
    synchronized (this) {
      interruptible = false;
    }
    Thread.interrupted();
    stopClock();
    channel.closeFuture().removeListener(onDisconnect);
  }

  private void stopClock() {
    if (clock != null) {
      clock.cancel(false);
      clock = null;
    }
  }

  private synchronized void interrupt() {
    if (interruptible) {
      thread.interrupt();
    }
  }
}
