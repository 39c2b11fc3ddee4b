package io.tendrilgraph.store;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.log.CommitLog;
import io.tendrilgraph.store.log.Payload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The one order of commits. The <em>head</em> is the snapshot last appended to the log, and the
 * <em>published</em> one is the last known to be durable, which is what transactions begin on. Both
 * always have the same segments, on which the timeline holds a pin.
 */
final class Timeline {
  private final Path folder;
  private final StoreSettings settings;

  /** Guards appending and the head. Taken before {@link #syncLock}. */
  private final ReentrantLock commitLock = new ReentrantLock();

  private final Condition roomMade = commitLock.newCondition();

  /**
   * Guards publishing. It is not held during a sync, so those whom one serves all leave at once.
   */
  private final ReentrantLock syncLock = new ReentrantLock();

  private final Condition syncEnded = syncLock.newCondition();
  private boolean syncing;

  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile CommitLog log;
  private volatile Snapshot head;
  private volatile Snapshot published;
  private volatile boolean closed;

  Timeline(Path folder, StoreSettings settings, CommitLog log, Snapshot recovered) {
    this.folder = folder;
    this.settings = settings;
    this.log = log;
    this.head = recovered;
    this.published = recovered;
  }

  /** The published snapshot, whose segments may be read only through {@link #pin}. */
  Snapshot published() {
    return published;
  }

  /** The published snapshot, with a pin on its segments for the caller to release. */
  Snapshot pin() {
    while (true) {
      Snapshot snapshot = published;
      if (snapshot.segments.tryPin()) {
        return snapshot;
      }
      // Segments are released only after others replace them, or on closing.
      if (snapshot == published) {
        throw closedException();
      }
    }
  }

  /** Whether it is time for a checkpoint. */
  boolean isFull() {
    return usedBytes() >= settings.bufferBytes();
  }

  private long usedBytes() {
    return Math.max(head.buffer.weight(), log.size());
  }

  /** Whether a commit of this weight must wait for a checkpoint that is running or is due. */
  private boolean lacksRoomFor(long weight) {
    long wanted = usedBytes() + weight;
    return head.frozen != null
        ? wanted > settings.bufferBytes()
        : wanted > 2 * settings.bufferBytes() && isFull() && head.buffer.rows() > 0;
  }

  long logBytes() {
    return log.size();
  }

  /** Appends the snapshot that {@code successor} makes from the head, and publishes it. */
  void commit(Payload payload, long weight, UnaryOperator<Snapshot> successor) {
    Snapshot next;
    commitLock.lock();
    try {
      while (lacksRoomFor(weight) && !hasFailed() && !closed) {
        roomMade.awaitUninterruptibly();
      }
      requireOpen();
      requireHealthy();
      next = successor.apply(head);
      append(next, payload);
    } finally {
      commitLock.unlock();
    }
    publish(next.commit);
  }

  private void append(Snapshot next, Payload payload) {
    try {
      log.append(next.commit, payload);
    } catch (IOException | RuntimeException | Error e) {
      throw fail(e);
    }
    head = next;
  }

  /** Waits until all that is appended is published. */
  void publishHead() {
    publish(head.commit);
  }

  /** The first to find no sync under way makes one for all that has been appended by then. */
  private void publish(long commit) {
    syncLock.lock();
    try {
      while (syncing && published.commit < commit) {
        syncEnded.awaitUninterruptibly();
      }
      if (published.commit < commit) {
        requireHealthy();
        Snapshot target = head;
        if (settings.sync()) {
          syncUnlocked();
        }
        published = target;
      }
    } finally {
      syncLock.unlock();
    }
  }

  private void syncUnlocked() {
    syncing = true;
    syncLock.unlock();
    try {
      sync();
    } finally {
      syncLock.lock();
      syncing = false;
      syncEnded.signalAll();
    }
  }

  private void sync() {
    try {
      log.sync();
    } catch (IOException | RuntimeException | Error e) {
      throw fail(e);
    }
  }

  /** Freezes the buffer and sends later commits to {@code nextLog}. Returns the new snapshot. */
  Snapshot freeze(CommitLog nextLog) throws IOException {
    CommitLog finished = log;
    Snapshot frozen =
        rearrange(
            snapshot -> {
              if (!settings.sync()) {
                sync();
              }
              log = nextLog;
              return snapshot.freeze();
            });
    finished.close();
    return frozen;
  }

  /** Replaces the head by another arrangement of the same graph, and takes over its pin. */
  Snapshot rearrange(UnaryOperator<Snapshot> change) {
    Snapshot before;
    Snapshot after;
    commitLock.lock();
    try {
      requireHealthy();
      // With all published and nothing to append, no sync is under way and none can begin.
      publishHead();
      before = head;
      after = change.apply(before);
      head = after;
      published = after;
      roomMade.signalAll();
    } finally {
      commitLock.unlock();
    }
    if (after.segments != before.segments) {
      before.segments.unpin();
    }
    return after;
  }

  /** Stops all further writes, and returns the exception to throw. */
  StoreException fail(Throwable cause) {
    failure.compareAndSet(null, cause);
    return failedException();
  }

  /** Lets writers that wait for a checkpoint see that it failed. Call it with no lock held. */
  void wakeWriters() {
    commitLock.lock();
    try {
      roomMade.signalAll();
    } finally {
      commitLock.unlock();
    }
  }

  boolean hasFailed() {
    return failure.get() != null;
  }

  Optional<String> writeFailure() {
    return hasFailed() ? Optional.ofNullable(failedException().getMessage()) : Optional.empty();
  }

  void requireHealthy() {
    if (hasFailed()) {
      throw failedException();
    }
  }

  private StoreException failedException() {
    Throwable cause = Objects.requireNonNull(failure.get());
    return new StoreException(
        "The graph in "
            + folder
            + " takes no more writes until it is reopened, after this failure: "
            + cause,
        cause);
  }

  boolean isClosed() {
    return closed;
  }

  void requireOpen() {
    if (closed) {
      throw closedException();
    }
  }

  IllegalStateException closedException() {
    return new IllegalStateException("The graph in " + folder + " is closed");
  }

  /** Refuses further commits, and publishes those under way. */
  void stopCommits() {
    commitLock.lock();
    try {
      closed = true;
      roomMade.signalAll();
      if (!hasFailed()) {
        publishHead();
      }
    } finally {
      commitLock.unlock();
    }
  }

  /** Closes the log and gives up the segments, once nothing else is at work. */
  void release() throws IOException {
    try {
      log.close();
    } finally {
      head.segments.unpin();
    }
  }
}
