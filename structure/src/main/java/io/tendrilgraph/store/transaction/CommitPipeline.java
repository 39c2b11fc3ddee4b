package io.tendrilgraph.store.transaction;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.log.CommitLog;
import io.tendrilgraph.store.log.Payload;
import io.tendrilgraph.store.snapshot.Snapshot;
import io.tendrilgraph.store.thread.Threads;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Orders commits, logs them and publishes them. The <em>head</em> is the snapshot last appended to
 * the log. The <em>published</em> snapshot is the last known to be durable, and transactions begin
 * on it. Both always have the same segments, which the pipeline keeps pinned.
 *
 * <p>Only a failed sync of the log stops commits for good, since the system may have dropped the
 * unsynced bytes. Every other refusal ends with its cause.
 */
public final class CommitPipeline {
  private static final Logger LOG = LoggerFactory.getLogger(CommitPipeline.class);

  /** A wait for the commit lock that is shorter than this ignores interrupts. */
  private static final long SHORT_WAIT_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

  private final Path folder;
  private final Settings settings;

  /** Guards appending and the head. Taken before {@link #syncLock}. */
  private final ReentrantLock commitLock = new ReentrantLock();

  private final Condition roomChanged = commitLock.newCondition();

  /** Guards publishing. Not held during a sync, so that all who share one can leave together. */
  private final ReentrantLock syncLock = new ReentrantLock();

  private final Condition syncEnded = syncLock.newCondition();
  private boolean syncing;

  private volatile CommitLog log;
  private volatile Snapshot head;
  private volatile Snapshot published;
  private volatile boolean closed;

  /** The size of the logs before {@link #log} that no segment covers yet. */
  private volatile long olderLogBytes;

  private final AtomicReference<@Nullable Throwable> syncFailure = new AtomicReference<>();
  private volatile @Nullable Throwable appendFailure;
  private volatile @Nullable Throwable suspension;
  private volatile @Nullable Throwable checkpointFailure;

  /** Whether a commit has been refused since checkpoints began to fail. */
  private volatile boolean refusedForRoom;

  /** The weight of the removals that were let into full buffers since checkpoints began to fail. */
  private long excessRemovals;

  /**
   * How the pipeline behaves.
   *
   * @param sync whether a commit waits until its log record is on the disk
   * @param bufferBytes the size at which the buffer is full
   * @param removalBytes how much removals may add to full buffers while checkpoints fail
   */
  public record Settings(boolean sync, long bufferBytes, long removalBytes) {}

  /**
   * A commit that is ready for the log.
   *
   * @param weight the heap that it adds to the buffer
   * @param onlyRemoves whether it only takes data away
   * @param successor checks it against the head, and makes the next snapshot
   */
  public record Commit(
      Payload payload, long weight, boolean onlyRemoves, UnaryOperator<Snapshot> successor) {}

  public CommitPipeline(
      Path folder, Settings settings, CommitLog log, long olderLogBytes, Snapshot recovered) {
    this.folder = folder;
    this.settings = settings;
    this.log = log;
    this.olderLogBytes = olderLogBytes;
    this.head = recovered;
    this.published = recovered;
  }

  /** The published snapshot, whose segments may be read only through {@link #pin}. */
  public Snapshot published() {
    return published;
  }

  /** The published snapshot, with a pin on its segments for the caller to release. */
  public Snapshot pin() {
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
  public boolean isFull() {
    return usedBytes() >= settings.bufferBytes();
  }

  private long usedBytes() {
    // Open transactions may still hold replaced rows, so those count too, at a discount.
    return Math.max(Math.max(head.buffer.weight(), head.buffer.replacedWeight() / 3), log.size());
  }

  /** Whether a commit of this weight must wait for a checkpoint that is running or is due. */
  private boolean lacksRoomFor(long weight) {
    long wanted = usedBytes() + weight;
    return head.frozen != null
        ? wanted > settings.bufferBytes()
        : wanted > 2 * settings.bufferBytes() && isFull() && head.buffer.rows() > 0;
  }

  /** The size of the logs that no segment covers yet. */
  public long unsealedBytes() {
    return olderLogBytes + log.size();
  }

  /**
   * Appends a commit and publishes it.
   *
   * @throws InterruptedException during a wait for its turn; nothing has been written then
   */
  public void commit(Commit commit) throws InterruptedException {
    Snapshot next;
    lockForCommit();
    try {
      awaitRoom(commit);
      requireOpen();
      requireHealthy();
      Throwable suspended = suspension;
      if (suspended != null) {
        throw refusal("until its manifest can be written", suspended);
      }
      next = commit.successor().apply(head);
      append(next, commit.payload());
    } finally {
      commitLock.unlock();
    }
    publish(next.commit);
  }

  /** An interrupt ends only a long wait, so that ordinary contention never fails a commit. */
  private void lockForCommit() throws InterruptedException {
    if (commitLock.tryLock()) {
      return;
    }
    long deadline = System.nanoTime() + SHORT_WAIT_NANOS;
    if (!Threads.uninterruptibly(
        () -> commitLock.tryLock(deadline - System.nanoTime(), TimeUnit.NANOSECONDS))) {
      commitLock.lockInterruptibly();
    }
  }

  private void awaitRoom(Commit commit) throws InterruptedException {
    while (lacksRoomFor(commit.weight()) && !hasFailed() && !closed) {
      Throwable stuck = checkpointFailure;
      if (stuck == null) {
        roomChanged.await();
      } else if (commit.onlyRemoves() && excessRemovals < settings.removalBytes()) {
        // Removing data may be the only way to make space for the checkpoint.
        excessRemovals += commit.weight();
        return;
      } else {
        refusedForRoom = true;
        throw buffersFull(stuck);
      }
    }
  }

  private void append(Snapshot next, Payload payload) {
    try {
      log.append(next.commit, payload);
    } catch (IOException | RuntimeException | Error e) {
      appendFailure = e;
      throw logUnwritable(e);
    }
    head = next;
    if (appendFailure != null) {
      appendFailure = null;
    }
  }

  /** After a failed append, tests whether the log can grow again. Returns true if it can. */
  public boolean probeLog() {
    if (appendFailure != null) {
      try {
        log.probe();
        appendFailure = null;
      } catch (IOException e) {
        appendFailure = e;
      }
    }
    return appendFailure == null;
  }

  /** Waits until all that is appended is published. */
  public void publishHead() {
    publish(head.commit);
  }

  /** The first caller to find no sync under way syncs all that has been appended by then. */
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
      boolean first = syncFailure.compareAndSet(null, e);
      StoreException failure = stopped(e);
      if (first) {
        LOG.error("{}", failure.getMessage(), e);
      }
      throw failure;
    }
  }

  /** Makes all published commits durable, even if the settings do not ask for that. */
  public void makeDurable() {
    if (!settings.sync()) {
      commitLock.lock();
      try {
        requireHealthy();
        sync();
      } finally {
        commitLock.unlock();
      }
    }
  }

  /** Freezes the buffer and sends later commits to {@code nextLog}, which it takes over. */
  public void freeze(CommitLog nextLog) {
    CommitLog finished = log;
    try {
      rearrange(
          snapshot -> {
            makeDurable();
            Snapshot frozen = snapshot.freeze();
            olderLogBytes = unsealedBytes();
            log = nextLog;
            return frozen;
          });
    } finally {
      (log == nextLog ? finished : nextLog).closeQuietly();
    }
  }

  /** Replaces the head by another arrangement of the same graph, and takes over its pin. */
  public void rearrange(UnaryOperator<Snapshot> change) {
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
      if (before.frozen != null && after.frozen == null) {
        olderLogBytes = 0;
        setCheckpointFailure(null);
      }
      roomChanged.signalAll();
    } finally {
      commitLock.unlock();
    }
    if (after.segments != before.segments) {
      before.segments.unpin();
    }
  }

  /** While a failure is set, a commit that finds the buffers full is refused and does not wait. */
  public void setCheckpointFailure(@Nullable Throwable cause) {
    commitLock.lock();
    try {
      checkpointFailure = cause;
      if (cause == null) {
        refusedForRoom = false;
        excessRemovals = 0;
      }
      roomChanged.signalAll();
    } finally {
      commitLock.unlock();
    }
  }

  /** Refuses commits until {@link #resume}: the manifest on the disk may claim the next number. */
  public void suspend(Throwable cause) {
    suspension = cause;
  }

  public void resume() {
    suspension = null;
  }

  /** Whether a sync has failed, so that no commit is taken until the store is reopened. */
  public boolean hasFailed() {
    return syncFailure.get() != null;
  }

  public void requireHealthy() {
    Throwable cause = syncFailure.get();
    if (cause != null) {
      throw stopped(cause);
    }
  }

  /** Why commits are being refused, if they are. Takes no lock. */
  public Optional<String> writeFailure() {
    return Optional.ofNullable(syncFailure.get())
        .map(this::stopped)
        .or(() -> Optional.ofNullable(appendFailure).map(this::logUnwritable))
        .or(
            () ->
                Optional.ofNullable(suspension)
                    .map(cause -> refusal("until its manifest can be written", cause)))
        .or(
            () ->
                Optional.ofNullable(checkpointFailure)
                    .filter(cause -> refusedForRoom || lacksRoomFor(1))
                    .map(this::buffersFull))
        .map(StoreException::getMessage);
  }

  private StoreException stopped(Throwable cause) {
    return refusal("until it is reopened, because its log could not be synced", cause);
  }

  private StoreException logUnwritable(Throwable cause) {
    return refusal("until its log can be written", cause);
  }

  private StoreException buffersFull(Throwable cause) {
    return refusal("until a checkpoint succeeds, because its buffers are full", cause);
  }

  private StoreException refusal(String until, Throwable cause) {
    return new StoreException(
        "The graph in " + folder + " takes no more writes " + until + ": " + cause, cause);
  }

  public boolean isClosed() {
    return closed;
  }

  public void requireOpen() {
    if (closed) {
      throw closedException();
    }
  }

  public IllegalStateException closedException() {
    return new IllegalStateException("The graph in " + folder + " is closed");
  }

  /** Refuses further commits, and publishes those under way. */
  public void stopCommits() {
    commitLock.lock();
    try {
      closed = true;
      roomChanged.signalAll();
      if (!hasFailed()) {
        publishHead();
      }
    } finally {
      commitLock.unlock();
    }
  }

  /** Closes the log and unpins the segments. All other work must have stopped. */
  public void release() throws IOException {
    try {
      log.close();
    } finally {
      head.segments.unpin();
    }
  }
}
