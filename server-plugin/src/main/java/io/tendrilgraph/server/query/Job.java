package io.tendrilgraph.server.query;

import io.netty.channel.Channel;
import io.netty.channel.ChannelFutureListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The current thread's work on one request, which is interrupted when its time is up, memory runs
 * short or its client has gone. Only the thread itself answers, so a client is never told of a
 * time-out while the request goes on to commit.
 */
public final class Job implements AutoCloseable {
  /** The interrupt is repeated, since code that it lands in may swallow it. */
  private static final Executor LATER =
      CompletableFuture.delayedExecutor(100, TimeUnit.MILLISECONDS, Runnable::run);

  private static final ThreadLocal<@Nullable Job> CURRENT = new ThreadLocal<>();

  private final List<Runnable> releases = new ArrayList<>();
  private final Channel channel;
  private final Thread thread = Thread.currentThread();
  private final ChannelFutureListener onDisconnect = closed -> stopForLostConnection();
  private @Nullable Future<?> clock;
  private boolean interruptible = true;
  private @Nullable Fault reason;

  private Job(Channel channel) {
    this.channel = channel;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // addListener returns its receiver.
  public static Job begin(Channel channel) {
    Job job = new Job(channel);
    CURRENT.set(job);
    HeapWatch.add(job);
    if (channel.isActive()) {
      channel.closeFuture().addListener(job.onDisconnect);
    } else {
      job.stopForLostConnection();
    }
    return job;
  }

  /** Starts the clock. As in Gremlin Server, 0 means no limit. */
  public void limitTo(long millis) {
    if (millis > 0 && channel.isActive()) {
      clock =
          channel
              .eventLoop()
              .schedule(() -> stop(Fault.timeout(millis)), millis, TimeUnit.MILLISECONDS);
    }
  }

  /** May be called on any thread. The first reason is the one that counts. */
  synchronized void stop(Fault why) {
    if (reason == null && interruptible) {
      reason = why;
      interrupt();
    }
  }

  private synchronized void interrupt() {
    if (interruptible) {
      thread.interrupt();
      LATER.execute(this::interrupt);
    }
  }

  private void stopForLostConnection() {
    stop(new Fault(Fault.Kind.FAILED, "The connection was lost."));
  }

  public synchronized Optional<Fault> stoppedBy() {
    return Optional.ofNullable(reason);
  }

  /** What to tell the client. Whatever a job throws once it is stopped is put down to that. */
  public Fault explain(Throwable thrown) {
    return stoppedBy().orElseGet(() -> Fault.of(thrown));
  }

  /** Throws if the job was stopped, even if the interrupt has been swallowed. */
  void requireNotStopped() throws InterruptedException {
    if (stoppedBy().isPresent()) {
      throw new InterruptedException();
    }
  }

  /** Runs {@code release} when the current thread's job ends or, outside a server, at once. */
  static void releaseAtEnd(Runnable release) {
    Job job = CURRENT.get();
    if (job == null) {
      release.run();
    } else {
      job.releases.add(release);
    }
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // removeListener returns its receiver.
  public void close() {
    synchronized (this) {
      interruptible = false;
    }
    Thread.interrupted();
    CURRENT.remove();
    releases.forEach(Runnable::run);
    if (clock != null) {
      clock.cancel(false);
    }
    HeapWatch.remove(this);
    channel.closeFuture().removeListener(onDisconnect);
  }
}
