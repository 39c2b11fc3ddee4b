package io.tendrilgraph.store;

import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.bulk.BulkLoad;
import io.tendrilgraph.store.bulk.LoadLimits;
import io.tendrilgraph.store.catalog.Counters;
import io.tendrilgraph.store.catalog.Names;
import io.tendrilgraph.store.chronicle.Prerequisites;
import io.tendrilgraph.store.codec.ValueCodec;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.LocalDisk;
import io.tendrilgraph.store.folder.Backup;
import io.tendrilgraph.store.folder.FolderCheck;
import io.tendrilgraph.store.log.ChangeSet;
import io.tendrilgraph.store.log.Manifest;
import io.tendrilgraph.store.search.VectorRules;
import io.tendrilgraph.store.segment.Segment;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;

/** An open folder. Any thread may use it. */
public final class Store implements AutoCloseable {
  final Meters meters = new Meters();
  final DraftBudget draftBudget;

  private final Disk disk;
  private final Closeable folderLock;
  private final Names names;
  private final Counters counters;
  private final ValueCodec codec;
  private final Timeline timeline;
  private final Archive archive;
  private final Maintenance maintenance;

  private Store(
      Disk disk,
      Closeable folderLock,
      StoreSettings settings,
      ValueCodec codec,
      Recovery.Result recovered) {
    this.disk = disk;
    this.folderLock = folderLock;
    this.codec = codec;
    draftBudget = new DraftBudget(settings.maxTransactionBytes());
    Manifest manifest = recovered.manifest();
    names = manifest.names();
    counters = manifest.counters();
    timeline = new Timeline(disk.path(""), settings, recovered.log(), recovered.snapshot());
    archive = new Archive(disk, manifest, timeline, meters);
    maintenance = new Maintenance(archive, timeline, settings.idleMillis());
    maintenance.start();
  }

  /** Opens the store in a folder, or creates one there. */
  public static Store open(Disk disk, StoreSettings settings, ValueCodec codec) {
    Prerequisites.ensure();
    FutureTask<Store> opening =
        new FutureTask<>(
            () -> {
              try {
                return lockAndRecover(disk, settings, codec);
              } catch (IOException e) {
                throw new StoreException(
                    "Cannot open the graph in " + disk.path("") + ": " + LocalDisk.describe(e), e);
              }
            });
    // Not on the caller's thread, where an interrupt would close Chronicle's files.
    Threads.named("open").newThread(opening).start();
    return Threads.join(opening);
  }

  private static Store lockAndRecover(Disk disk, StoreSettings settings, ValueCodec codec)
      throws IOException {
    Closeable lock = disk.lock();
    try {
      return new Store(disk, lock, settings, codec, Recovery.run(disk));
    } catch (IOException | RuntimeException | Error e) {
      lock.close();
      throw e;
    }
  }

  public Names names() {
    return names;
  }

  public Counters counters() {
    return counters;
  }

  public ValueCodec codec() {
    return codec;
  }

  /** Begins a transaction on the last commit. It serves one thread at a time. */
  public GraphAccess begin() {
    requireOpen();
    return new StoreTransaction(this, timeline.pin());
  }

  /** Begins a load that bypasses the log. It fails if anything else commits before it does. */
  public BulkLoad beginLoad(LoadLimits limits) {
    checkpoint();
    return new BulkLoad(
        new BulkCommit(this, archive, timeline.pin()), limits, Threads.named("load"));
  }

  void commit(Draft draft) {
    // Done here, so that it is not done under the lock.
    draft.buffer.settle();
    ChangeSet changes = draft.changes();
    if (changes.isEmpty()) {
      return;
    }
    LookupCheck lookups = new LookupCheck(this, draft.lookups, draft.base);
    try {
      if (!draft.lookups.isEmpty()) {
        // Checked first without the lock, so that only the very last commits are checked under it.
        Snapshot published = timeline.pin();
        try {
          lookups.advanceTo(published);
        } finally {
          published.segments.unpin();
        }
      }
      timeline.commit(
          changes.encode(names, counters),
          draft.weight(),
          head -> {
            lookups.advanceTo(head);
            Snapshot next = Rebase.onto(head, draft, changes);
            UniqueCheck.run(head, next, draft, changes, codec, disk);
            VectorRules.checkCommit(head.catalog, next.catalog, next.stack(), changes.rows());
            return next;
          });
    } catch (ConflictException e) {
      meters.conflicts.increment();
      // So that a retry begins on the commit that won.
      timeline.publishHead();
      throw e;
    } finally {
      // After a failure too, since other commits may be waiting for it.
      maintenance.checkpointIfFull();
    }
    meters.commits.increment();
  }

  /** Waits until the segments cover every index. */
  void awaitIndexes() {
    try {
      maintenance.compact(MergePolicy.STEADY);
    } catch (StoreException | IllegalStateException e) {
      // The commit stands if the store has failed or closed since, and the next open does the rest.
      if (!timeline.hasFailed() && !timeline.isClosed()) {
        throw e;
      }
    }
  }

  /** Seals all that is committed into a segment. */
  public void checkpoint() {
    requireOpen();
    maintenance.checkpoint();
  }

  /** Checkpoints, then merges all segments into one. */
  public void compact() {
    checkpoint();
    maintenance.compact(MergePolicy.FULL);
  }

  /** Reads every file in full, and throws {@link DamagedFileException} if one is damaged. */
  public void verify() {
    requireOpen();
    FolderCheck.run(disk);
  }

  /** Copies all that is committed to a folder that is missing or empty. */
  public void backup(Disk target) {
    requireOpen();
    Backup.run(disk, target);
  }

  public StoreStatistics statistics() {
    Snapshot snapshot = timeline.published();
    List<Segment> segments = snapshot.segments.segments();
    return new StoreStatistics(
        segments.size(),
        segments.stream().mapToLong(Segment::bytes).sum(),
        snapshot.bufferedRows(),
        meters.commits.sum(),
        meters.conflicts.sum(),
        meters.checkpoints.sum(),
        meters.compactions.sum(),
        meters.indexLookups.sum());
  }

  /** Why commits are being refused, if they are. Never blocks. */
  public Optional<String> writeFailure() {
    return timeline.writeFailure();
  }

  public boolean isClosed() {
    return timeline.isClosed();
  }

  public void requireOpen() {
    timeline.requireOpen();
  }

  /** Checkpoints and closes. Open transactions keep their segments mapped until they end. */
  @Override
  public void close() {
    closeAfter(
        () -> {
          if (!timeline.hasFailed()) {
            maintenance.checkpoint();
          }
        });
  }

  /** Closes, and leaves the recent commits in the log. */
  public void closeWithoutCheckpoint() {
    closeAfter(() -> {});
  }

  private synchronized void closeAfter(Runnable lastWork) {
    if (isClosed()) {
      return;
    }
    try (folderLock) {
      try {
        timeline.stopCommits();
        lastWork.run();
      } finally {
        maintenance.stop();
        timeline.release();
      }
    } catch (IOException e) {
      throw new StoreException("Cannot close the graph in " + disk.path("") + ": " + e, e);
    }
  }
}
