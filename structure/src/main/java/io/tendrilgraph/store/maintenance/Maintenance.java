package io.tendrilgraph.store.maintenance;

import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.thread.RetryingWorker;
import io.tendrilgraph.store.thread.Threads;
import io.tendrilgraph.store.transaction.CommitPipeline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides when checkpoints and merges run: checkpoints on one thread, and merges on two others. All
 * work with Chronicle's files is done there, since an interrupt of a caller's thread would close
 * those files.
 */
public final class Maintenance {
  private static final Logger LOG = LoggerFactory.getLogger(Maintenance.class);

  /** A smaller buffer slows reads too little to be worth a file. */
  private static final int IDLE_MIN_ROWS = 256;

  /** Less space than this is not worth a checkpoint of its own. */
  private static final long IDLE_MIN_BYTES = 1 << 20;

  /** Under writes that neither pause nor fill the buffer, it is sealed after so many idle times. */
  private static final int MAX_BUSY_TICKS = 60;

  /** Commits wait through fewer failed checkpoints than this, which hides a passing fault. */
  private static final int FAILURES_BEFORE_REFUSING = 3;

  private static final long WATCH_NANOS = TimeUnit.MILLISECONDS.toNanos(200);
  private static final long NOTHING_POSTPONED = Long.MAX_VALUE;

  private final Path folder;
  private final SegmentManager segments;
  private final CommitPipeline pipeline;
  private final DiskSpace space;
  private final Compactor compactor;
  private final Runnable afterCheckpoint;
  private final long idleMillis;

  private final RetryingWorker checkpoints;
  private final RetryingWorker merges;
  private final RetryingWorker newestMerges;

  private final AtomicBoolean checkpointQueued = new AtomicBoolean();
  private final AtomicBoolean watching = new AtomicBoolean();

  /** The free space at which a merge that did not fit is planned again. */
  private volatile long replanAtBytes = NOTHING_POSTPONED;

  // Only the checkpoint thread uses these.
  private long lastSeenCommit;
  private long lastTidiedCommit = -1;
  private int busyTicks;

  public Maintenance(
      Path folder,
      SegmentManager segments,
      CommitPipeline pipeline,
      DiskSpace space,
      Runnable afterCheckpoint,
      long idleMillis) {
    this.folder = folder;
    this.segments = segments;
    this.pipeline = pipeline;
    this.space = space;
    this.afterCheckpoint = afterCheckpoint;
    this.idleMillis = idleMillis;
    compactor = new Compactor(segments, pipeline, space);
    lastSeenCommit = pipeline.published().commit;
    checkpoints = new RetryingWorker("checkpoint", this::checkpointThenMerge, this::onFailure);
    merges = new RetryingWorker("compaction", this::mergeSteadily, (cause, count) -> isRunning());
    newestMerges =
        new RetryingWorker(
            "compaction-newest", compactor::compactNewest, (cause, count) -> isRunning());
  }

  public void start() {
    if (idleMillis > 0) {
      checkpoints.repeat(this::tidy, idleMillis);
    }
    merges.request(this::mergeSteadily);
    checkpointIfFull();
  }

  private boolean isRunning() {
    return !pipeline.hasFailed() && !pipeline.isClosed();
  }

  public void checkpointIfFull() {
    if (pipeline.isFull()
        && !checkpoints.isBackingOff()
        && checkpointQueued.compareAndSet(false, true)) {
      try {
        checkpoints.execute(this::startQueuedCheckpoint, 0);
      } catch (OutOfMemoryError e) {
        // The caller's commit stands, and the next one asks again.
        checkpointQueued.set(false);
      }
    }
  }

  private void startQueuedCheckpoint() {
    checkpointQueued.set(false);
    checkpoints.attemptUnlessBackingOff(
        () -> {
          if (pipeline.isFull()) {
            checkpointThenMerge();
          }
        });
  }

  /** Runs a checkpoint to its end, and throws {@link StoreException} if it fails. */
  public void checkpoint() {
    join("checkpoint", () -> checkpoints.submit(this::checkpointThenMerge));
  }

  /** Merges all segments into one, and throws {@link StoreException} if that fails. */
  public void compact() {
    join(
        "compact",
        () ->
            merges.submit(
                () -> {
                  Optional<String> postponed = merge(MergePolicy.FULL);
                  if (postponed.isPresent()) {
                    throw new IOException(postponed.get());
                  }
                }));
  }

  /**
   * Waits for one attempt to build the missing indexes, and to free space if it is short. Retries
   * go on in the background.
   */
  public void awaitRewrites() throws InterruptedException {
    // Asked for at once, in case the wait is interrupted.
    merges.request(this::mergeSteadily);
    await(checkpoints::queuedWork);
    awaitMerges();
  }

  private void awaitMerges() throws InterruptedException {
    await(() -> merges.submit(this::mergeSteadily));
  }

  /** Makes disk space for a commit that adds data, or throws {@link StoreException}. */
  public void requireSpace(long recordBytes) throws InterruptedException {
    if (space.admits(recordBytes)) {
      return;
    }
    compactor.waitingForSpace.incrementAndGet();
    try {
      // A merge holds space while it runs, and a log until its checkpoint.
      await(newestMerges::queuedWork);
      awaitMerges();
      if (!space.admits(recordBytes) && !checkpoints.isBackingOff()) {
        await(() -> checkpoints.submit(this::checkpointThenMerge));
        awaitMerges();
      }
    } finally {
      compactor.waitingForSpace.decrementAndGet();
      merges.request(this::mergeSteadily);
    }
    if (!space.admits(recordBytes)) {
      throw space.refuse(recordBytes);
    }
  }

  private void checkpointThenMerge() throws IOException {
    seal();
    newestMerges.request(compactor::compactNewest);
    requestMerge(MergePolicy.STEADY);
  }

  private void seal() throws IOException {
    busyTicks = 0;
    segments.checkpoint();
    pipeline.setCheckpointFailure(null);
    afterCheckpoint.run();
  }

  private boolean onFailure(Throwable cause, int failuresInARow) {
    if (failuresInARow >= FAILURES_BEFORE_REFUSING || pipeline.hasFailed()) {
      pipeline.setCheckpointFailure(cause);
    }
    return isRunning();
  }

  private void requestMerge(MergePolicy policy) {
    merges.request(
        () -> merge(idleMillis > 0 ? policy.afterPause(compactor.millisSinceMerge()) : policy));
  }

  private void mergeSteadily() throws IOException {
    merge(MergePolicy.STEADY);
  }

  private Optional<String> merge(MergePolicy policy) throws IOException {
    Optional<String> postponed = compactor.compact(policy);
    if (postponed.isEmpty()) {
      replanAtBytes = NOTHING_POSTPONED;
    } else {
      if (replanAtBytes == NOTHING_POSTPONED) {
        LOG.warn("{}, in {}", postponed.get(), folder);
      }
      long usable = space.usable();
      replanAtBytes = usable + usable / 16 + 1;
      watchForRecovery();
    }
    return postponed;
  }

  /** After a failure, polls until its cause is gone. No commit may come to find that out. */
  public void watchForRecovery() {
    if (isRunning() && watching.compareAndSet(false, true)) {
      checkpoints.execute(this::checkRecovery, WATCH_NANOS);
    }
  }

  private void checkRecovery() {
    watching.set(false);
    boolean recovered = false;
    try {
      if (replanAtBytes != NOTHING_POSTPONED && space.usable() >= replanAtBytes) {
        merges.request(this::mergeSteadily);
      }
      boolean logWritable = pipeline.probeLog();
      boolean spaceBack = space.recheck();
      segments.repairManifest();
      recovered = logWritable && spaceBack && replanAtBytes == NOTHING_POSTPONED;
    } catch (IOException e) {
      LOG.debug("The manifest in {} cannot be written yet", folder, e);
    } finally {
      if (!recovered) {
        watchForRecovery();
      }
    }
  }

  private void tidy() throws IOException {
    long commit = pipeline.published().commit;
    boolean idle = commit == lastSeenCommit;
    lastSeenCommit = commit;
    if (commit == lastTidiedCommit || !isRunning()) {
      return;
    }
    if (idle) {
      lastTidiedCommit = commit;
      if (isWorthSealing()) {
        seal();
      }
      requestMerge(MergePolicy.IDLE);
    } else if (++busyTicks >= MAX_BUSY_TICKS && isWorthSealing()) {
      checkpointThenMerge();
    }
  }

  private boolean isWorthSealing() {
    return pipeline.published().bufferedRows() >= IDLE_MIN_ROWS
        || segments.reclaimableBytes() >= IDLE_MIN_BYTES;
  }

  /** Lets the work that is queued finish. */
  public void stop() {
    checkpoints.stop();
    newestMerges.stop();
    merges.stop();
  }

  /** Waits for work, whatever its result. Returns at once if the store is closing. */
  private static void await(Supplier<Future<?>> work) throws InterruptedException {
    try {
      work.get().get();
    } catch (RejectedExecutionException | ExecutionException e) {
      LOG.debug("Did not wait for background work", e);
    }
  }

  private void join(String action, Supplier<Future<Optional<Throwable>>> work) {
    Optional<Throwable> failure;
    try {
      failure = Threads.join(work.get());
    } catch (RejectedExecutionException closing) {
      throw pipeline.closedException();
    }
    pipeline.requireHealthy();
    if (failure.isPresent()) {
      throw new StoreException(
          "Cannot " + action + " the graph in " + folder + ": " + failure.get(), failure.get());
    }
  }
}
