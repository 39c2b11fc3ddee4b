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
import io.tendrilgraph.store.log.Payload;
import io.tendrilgraph.store.maintenance.DiskSpace;
import io.tendrilgraph.store.maintenance.Maintenance;
import io.tendrilgraph.store.maintenance.Recovery;
import io.tendrilgraph.store.maintenance.SegmentManager;
import io.tendrilgraph.store.maintenance.StoreMetrics;
import io.tendrilgraph.store.search.VectorValidator;
import io.tendrilgraph.store.segment.Segment;
import io.tendrilgraph.store.snapshot.Snapshot;
import io.tendrilgraph.store.thread.Threads;
import io.tendrilgraph.store.transaction.CommitPipeline;
import io.tendrilgraph.store.transaction.ConflictCheck;
import io.tendrilgraph.store.transaction.IndexSizeCheck;
import io.tendrilgraph.store.transaction.LookupCheck;
import io.tendrilgraph.store.transaction.PinnedBuffers;
import io.tendrilgraph.store.transaction.UniqueIndexes;
import io.tendrilgraph.store.transaction.WriteBudget;
import io.tendrilgraph.store.transaction.WriteSet;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import org.slf4j.LoggerFactory;

/** An open folder. Any thread may use it. */
public final class Store implements AutoCloseable {
  final StoreMetrics meters = new StoreMetrics();
  final WriteBudget writeBudget;
  final PinnedBuffers pinnedBuffers;
  final Maintenance maintenance;

  private final Disk disk;
  private final Closeable folderLock;
  private final Names names;
  private final Counters counters;
  private final ValueCodec codec;
  private final CommitPipeline pipeline;
  private final SegmentManager segmentManager;
  private final DiskSpace space;
  private final UniqueIndexes uniqueIndexes;

  private Store(
      Disk disk,
      Closeable folderLock,
      StoreSettings settings,
      ValueCodec codec,
      Recovery.Result recovered) {
    this.disk = disk;
    this.folderLock = folderLock;
    this.codec = codec;
    writeBudget =
        new WriteBudget(settings.maxTransactionBytes(), StoreSettings.MAX_TRANSACTION_BYTES);
    Manifest manifest = recovered.manifest();
    names = manifest.names();
    counters = manifest.counters();
    pipeline =
        new CommitPipeline(
            disk.path(""),
            new CommitPipeline.Settings(
                settings.sync(), settings.bufferBytes(), settings.maxTransactionBytes()),
            recovered.log(),
            recovered.olderLogBytes(),
            recovered.snapshot());
    space = new DiskSpace(disk, settings.bufferBytes(), pipeline::unsealedBytes);
    uniqueIndexes = new UniqueIndexes(codec, disk);
    segmentManager = new SegmentManager(disk, manifest, pipeline, space, meters);
    pinnedBuffers =
        new PinnedBuffers(settings.pinnedBufferBytes(), pipeline, segmentManager::spill);
    maintenance =
        new Maintenance(
            disk.path(""),
            segmentManager,
            pipeline,
            space,
            pinnedBuffers::trim,
            settings.idleMillis());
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

  /** Begins a transaction on the last commit. Only one thread may use it at a time. */
  public GraphAccess begin() {
    requireOpen();
    StoreTransaction transaction = new StoreTransaction(this, pipeline.pin());
    transaction.track();
    return transaction;
  }

  /** Begins a load that bypasses the log. It fails if anything else commits before it does. */
  public BulkLoad beginLoad(LoadLimits limits) {
    checkpoint();
    return new BulkLoad(
        new BulkLoadTarget(this, segmentManager, pipeline.pin()), limits, Threads.named("load"));
  }

  /**
   * Commits a transaction's writes.
   *
   * @return what the caller must wait for once it has released its snapshot
   */
  Runnable commit(WriteSet writes) {
    // Done here, so that it is not done under the lock.
    writes.buffer().settle();
    ChangeSet changes = writes.changes();
    if (changes.isEmpty()) {
      return () -> {};
    }
    try {
      append(writes, changes);
    } catch (ConflictException e) {
      meters.conflicts.increment();
      // So that a retry begins on the commit that won.
      pipeline.publishHead();
      throw e;
    } catch (StoreException e) {
      maintenance.watchForRecovery();
      throw e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StoreException(
          "The transaction was rolled back: its thread was interrupted while it waited to commit",
          e);
    } finally {
      // After a failure too, since other commits may be waiting for it.
      maintenance.checkpointIfFull();
    }
    meters.commits.increment();
    boolean addsIndex =
        !changes.catalog().isEmpty()
            && !writes.base().catalog.indexKeys().containsAll(writes.catalog().indexKeys());
    // On a nearly full disk, the space of removed data is back before the commit returns.
    return addsIndex || (writes.onlyRemoves() && space.isLow()) ? this::awaitRewrites : () -> {};
  }

  private void append(WriteSet writes, ChangeSet changes) throws InterruptedException {
    IndexSizeCheck.beforeCommit(writes, changes);
    Payload payload = changes.encode(names, counters);
    if (!writes.onlyRemoves()) {
      maintenance.requireSpace(payload.length());
    }
    if (!changes.catalog().isEmpty()
        && writes.base().catalog.fitsFirstFormat()
        && !writes.catalog().fitsFirstFormat()) {
      segmentManager.upgradeFormat();
    }
    LookupCheck lookups =
        new LookupCheck(
            snapshot -> new ReadOnlyFork(this, snapshot), writes.lookups(), writes.base());
    if (!writes.lookups().isEmpty()) {
      // Checked first without the lock, so that only the very last commits are checked under it.
      Snapshot published = pipeline.pin();
      try {
        lookups.advanceTo(published);
      } finally {
        published.segments.unpin();
      }
    }
    UnaryOperator<Snapshot> successor =
        head -> {
          lookups.advanceTo(head);
          Snapshot next = ConflictCheck.onto(head, writes, changes);
          uniqueIndexes.check(head, next, writes, changes);
          VectorValidator.checkCommit(head.catalog, next.catalog, next.stack(), changes.rows());
          IndexSizeCheck.atCommit(head, next, writes, changes);
          return next;
        };
    pipeline.commit(
        new CommitPipeline.Commit(payload, writes.weight(), writes.onlyRemoves(), successor));
  }

  /** An interrupt ends the wait, and the work goes on in the background. */
  private void awaitRewrites() {
    try {
      maintenance.awaitRewrites();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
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
    maintenance.compact();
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
    Snapshot snapshot = pipeline.published();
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
    return pipeline.writeFailure().or(space::writeFailure);
  }

  public boolean isClosed() {
    return pipeline.isClosed();
  }

  public void requireOpen() {
    pipeline.requireOpen();
  }

  /** Checkpoints and closes. Open transactions keep their segments mapped until they end. */
  @Override
  public void close() {
    closeAfter(
        () -> {
          if (!pipeline.hasFailed()) {
            checkpointOrSync();
          }
        });
  }

  private void checkpointOrSync() {
    try {
      maintenance.checkpoint();
    } catch (StoreException e) {
      pipeline.requireHealthy();
      pipeline.makeDurable();
      LoggerFactory.getLogger(Store.class)
          .warn("The recent commits stay in the log. {}", e.getMessage());
    }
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
        pipeline.stopCommits();
        lastWork.run();
      } finally {
        maintenance.stop();
        pipeline.release();
      }
    } catch (IOException e) {
      throw new StoreException("Cannot close the graph in " + disk.path("") + ": " + e, e);
    }
  }
}
