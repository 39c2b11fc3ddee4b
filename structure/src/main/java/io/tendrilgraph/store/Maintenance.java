package io.tendrilgraph.store;

import io.tendrilgraph.error.StoreException;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs checkpoints on one thread and merges on two others. All work with Chronicle's files is
 * theirs, since an interrupt of a caller's thread would close those files.
 */
final class Maintenance {
  private static final Logger LOG = LoggerFactory.getLogger(Maintenance.class);

  /** A smaller buffer slows reads too little to be worth a file. */
  private static final int IDLE_MIN_ROWS = 256;

  /** Less space than this is not worth a checkpoint of its own. */
  private static final long IDLE_MIN_BYTES = 1 << 20;

  /** Under writes that neither pause nor fill the buffer, it is sealed after so many idle times. */
  private static final int MAX_BUSY_TICKS = 60;

  private interface Work {
    void run() throws IOException;
  }

  private final Archive archive;
  private final Timeline timeline;
  private final ScheduledExecutorService checkpointer =
      Executors.newSingleThreadScheduledExecutor(Threads.named("checkpoint"));
  private final ExecutorService compactor =
      Executors.newSingleThreadExecutor(Threads.named("compaction"));
  private final ExecutorService newestCompactor =
      Executors.newSingleThreadExecutor(Threads.named("compaction-newest"));
  private final long idleMillis;

  private final AtomicBoolean checkpointQueued = new AtomicBoolean();

  // The checkpointer's own.
  private long lastSeenCommit;
  private long lastTidiedCommit = -1;
  private int busyTicks;

  Maintenance(Archive archive, Timeline timeline, long idleMillis) {
    this.idleMillis = idleMillis;
    this.archive = archive;
    this.timeline = timeline;
    this.lastSeenCommit = timeline.published().commit;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Failures reach the timeline.
  void start() {
    if (idleMillis > 0) {
      checkpointer.scheduleWithFixedDelay(
          guarded(this::tidy), idleMillis, idleMillis, TimeUnit.MILLISECONDS);
    }
    request(compactor, () -> archive.compact(MergePolicy.STEADY));
    checkpointIfFull();
  }

  void checkpointIfFull() {

    if (timeline.isFull() && checkpointQueued.compareAndSet(false, true)) {
      request(
          checkpointer,
          () -> {
            checkpointQueued.set(false);
            if (timeline.isFull()) {
              checkpointThenMerge();
            }
          });
    }
  }

  void checkpoint() {
    await(checkpointer, this::checkpointThenMerge);
  }

  /** Waits for the checkpoint under way, and then for the merges that a policy asks for. */
  void compact(MergePolicy policy) {
    await(checkpointer, () -> {});
    await(compactor, () -> archive.compact(policy));
  }

  private void checkpointThenMerge() throws IOException {
    busyTicks = 0;
    archive.checkpoint();
    request(newestCompactor, archive::compactNewest);
    requestMerge(MergePolicy.STEADY);
  }

  private void requestMerge(MergePolicy policy) {
    request(
        compactor,
        () ->
            archive.compact(
                idleMillis > 0 ? policy.afterPause(archive.millisSinceMerge()) : policy));
  }

  private void tidy() throws IOException {
    long commit = timeline.published().commit;
    boolean idle = commit == lastSeenCommit;
    lastSeenCommit = commit;
    if (commit == lastTidiedCommit || timeline.isClosed()) {
      return;
    }
    if (idle) {
      lastTidiedCommit = commit;
      if (isWorthSealing()) {
        archive.checkpoint();
      }
      requestMerge(MergePolicy.IDLE);
    } else if (++busyTicks >= MAX_BUSY_TICKS && isWorthSealing()) {
      checkpointThenMerge();
    }
  }

  private boolean isWorthSealing() {
    return timeline.published().bufferedRows() >= IDLE_MIN_ROWS
        || archive.reclaimableBytes() >= IDLE_MIN_BYTES;
  }

  /** Lets the work that is queued finish. */
  void stop() {
    Threads.shutDown(checkpointer);
    Threads.shutDown(newestCompactor);
    Threads.shutDown(compactor);
  }

  private void request(ExecutorService executor, Work work) {
    try {
      executor.execute(guarded(work));
    } catch (RejectedExecutionException closing) {
      LOG.debug("Skipped background work: the graph is closing", closing);
    }
  }

  private void await(ExecutorService executor, Work work) {
    try {
      Threads.join(executor.submit(guarded(work)));
    } catch (RejectedExecutionException closing) {
      throw timeline.closedException();
    }
    timeline.requireHealthy();
  }

  private Runnable guarded(Work work) {
    return () -> {
      try {
        work.run();
      } catch (CancellationException closing) {
        LOG.debug("Gave up a merge: the graph is closing", closing);
      } catch (IOException | RuntimeException | Error e) {
        boolean first = !timeline.hasFailed();
        StoreException failure = timeline.fail(e);
        timeline.wakeWriters();
        if (first) {
          LOG.error("{}", failure.getMessage(), e);
        }
      }
    };
  }
}
