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
 * Runs checkpoints on one thread and merges on another. All work with Chronicle's files is theirs,
 * since an interrupt of a caller's thread would close those files.
 */
final class Maintenance {
  private static final Logger LOG = LoggerFactory.getLogger(Maintenance.class);

  /** A smaller buffer slows reads too little to be worth a file. */
  private static final int IDLE_MIN_ROWS = 256;

  private interface Work {
    void run() throws IOException;
  }

  private final Archive archive;
  private final Timeline timeline;
  private final ScheduledExecutorService checkpointer =
      Executors.newSingleThreadScheduledExecutor(Threads.named("checkpoint"));
  private final ExecutorService compactor =
      Executors.newSingleThreadExecutor(Threads.named("compaction"));
  private final AtomicBoolean checkpointQueued = new AtomicBoolean();

  // The checkpointer's own.
  private long lastSeenCommit;
  private long lastTidiedCommit = -1;

  Maintenance(Archive archive, Timeline timeline) {
    this.archive = archive;
    this.timeline = timeline;
    this.lastSeenCommit = timeline.published().commit;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Failures reach the timeline.
  void start(long idleMillis) {
    if (idleMillis > 0) {
      checkpointer.scheduleWithFixedDelay(
          guarded(this::tidyIfIdle), idleMillis, idleMillis, TimeUnit.MILLISECONDS);
    }
    request(compactor, () -> archive.compact(MergePolicy.STEADY));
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
    archive.checkpoint();
    request(compactor, () -> archive.compact(MergePolicy.STEADY));
  }

  private void tidyIfIdle() throws IOException {
    Snapshot snapshot = timeline.published();
    if (snapshot.commit == lastSeenCommit
        && snapshot.commit != lastTidiedCommit
        && !timeline.isClosed()) {
      lastTidiedCommit = snapshot.commit;
      if (snapshot.bufferedRows() >= IDLE_MIN_ROWS) {
        archive.checkpoint();
      }
      request(compactor, () -> archive.compact(MergePolicy.IDLE));
    }
    lastSeenCommit = snapshot.commit;
  }

  /** Lets the work that is queued finish. */
  void stop() {
    Threads.shutDown(checkpointer);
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
