package io.tendrilgraph.store.maintenance;

import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.error.StoreException;
import io.tendrilgraph.store.buffer.Buffer;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.log.CommitLog;
import io.tendrilgraph.store.log.Manifest;
import io.tendrilgraph.store.segment.DeadSpace;
import io.tendrilgraph.store.segment.Segment;
import io.tendrilgraph.store.segment.SegmentWriter;
import io.tendrilgraph.store.snapshot.SegmentList;
import io.tendrilgraph.store.snapshot.SharedSegment;
import io.tendrilgraph.store.snapshot.Snapshot;
import io.tendrilgraph.store.transaction.CommitPipeline;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Changes the store's list of segments, on the disk and in memory. A change that fails leaves the
 * store as it was, and can be tried again.
 */
public final class SegmentManager {
  private final Disk disk;
  private final CommitPipeline pipeline;
  private final DiskSpace space;
  private final StoreMetrics meters;
  private final SegmentWriter writer;

  /** Used under this object's lock, which keeps it in step with the pipeline's segments. */
  private final ManifestWriter manifest;

  public SegmentManager(
      Disk disk,
      Manifest recovered,
      CommitPipeline pipeline,
      DiskSpace space,
      StoreMetrics meters) {
    this.disk = disk;
    this.manifest = new ManifestWriter(disk, recovered);
    this.pipeline = pipeline;
    this.space = space;
    this.meters = meters;
    this.writer = new SegmentWriter(disk, recovered.store());
  }

  public SegmentWriter writer() {
    return writer;
  }

  /** Seals all commits so far into segments, and deletes their logs. One call may run at a time. */
  void checkpoint() throws IOException {
    pipeline.requireHealthy();
    repairManifest();
    if (pipeline.published().commit > manifest.current().commit()) {
      disk.requireSpareDescriptors();
    }
    if (pipeline.published().frozen != null) {
      sealFrozen(true);
    }
    if (pipeline.published().commit > manifest.current().commit()) {
      freeze();
      sealFrozen(false);
    }
  }

  private synchronized void freeze() throws IOException {
    Manifest next = manifest.current().withNextLog();
    // If this fails the empty log stays, and the next attempt uses it again.
    CommitLog log = CommitLog.create(disk, next.store(), next.lastLog());
    try {
      swap(next, () -> pipeline.freeze(log), this::isFrozen);
    } finally {
      if (!isFrozen()) {
        log.closeQuietly();
      }
    }
  }

  private boolean isFrozen() {
    return pipeline.published().frozen != null;
  }

  /** A retry leaves out the rows that have been removed since, in case space was lacking. */
  private void sealFrozen(boolean retry) throws IOException {
    Snapshot snapshot = pipeline.pin();
    Snapshot.Frozen frozen = Objects.requireNonNull(snapshot.frozen);
    Segment sealed;
    try {
      if (retry) {
        pipeline.makeDurable();
      }
      sealed =
          writer.writeWithoutRemoved(
              frozen.buffer(),
              retry ? List.of(snapshot.buffer) : List.of(),
              snapshot.segments.stack(),
              frozen.catalog().indexKeys(),
              new SegmentWriter.Limits(() -> false, space::forEssentialWork));
    } finally {
      snapshot.segments.unpin();
    }
    long firstLog = manifest.current().firstLog();
    synchronized (this) {
      install(
          List.of(),
          share(sealed, frozen.commit(), frozen.catalog().indexKeys()),
          manifest.current().checkpointed(frozen.commit(), frozen.catalog()),
          Snapshot::sealed);
    }
    for (long log = firstLog; log < manifest.current().firstLog(); log++) {
      disk.discard(FileNames.log(log));
    }
    meters.checkpoints.increment();
  }

  /** Puts a segment, which it takes over, in place of those that it was merged from. */
  synchronized void replace(
      List<SharedSegment> sources, @Nullable Segment merged, List<IndexKey> indexes)
      throws IOException {
    long lastCommit = sources.get(sources.size() - 1).lastCommit();
    install(sources, share(merged, lastCommit, indexes), manifest.current(), Snapshot::merged);
    sources.forEach(SharedSegment::markObsolete);
    meters.compactions.increment();
  }

  private List<SharedSegment> share(
      @Nullable Segment written, long lastCommit, List<IndexKey> indexes) {
    return written == null
        ? List.of()
        : List.of(new SharedSegment(written, lastCommit, indexes, disk));
  }

  private void install(
      List<SharedSegment> replaced,
      List<SharedSegment> added,
      Manifest next,
      BiFunction<Snapshot, SegmentList, Snapshot> change)
      throws IOException {
    SegmentList list = pipeline.published().segments.replacing(replaced, added);
    try {
      swap(
          next.withSegments(list.names()),
          () -> pipeline.rearrange(snapshot -> change.apply(snapshot, list)),
          () -> pipeline.published().segments == list);
    } finally {
      releaseUnlessPublished(list, added);
    }
  }

  private void swap(Manifest next, Runnable apply, BooleanSupplier applied) throws IOException {
    try {
      manifest.swap(next, apply, applied);
    } finally {
      if (!manifest.isInDoubt()) {
        pipeline.resume();
      }
    }
  }

  private void releaseUnlessPublished(SegmentList list, List<SharedSegment> added) {
    if (pipeline.published().segments != list) {
      list.unpin();
      added.forEach(member -> manifest.abandon(member.segment().name()));
    }
  }

  /**
   * Makes a segment, which it takes over, the commit after {@code base}. A checkpoint must have
   * sealed {@code base}.
   */
  public synchronized void append(Segment imported, long base) {
    List<SharedSegment> added = share(imported, base + 1, List.of());
    SegmentList list = pipeline.published().segments.replacing(List.of(), added);
    try {
      pipeline.rearrange(
          head -> {
            pipeline.requireOpen();
            if (head.commit != base || manifest.current().commit() != base) {
              throw new ConflictException("it committed during an import");
            }
            Snapshot next = head.merged(list).next(head.buffer, head.catalog);
            writeImport(manifest.current().withCommit(base + 1).withSegments(list.names()));
            return next;
          });
    } finally {
      releaseUnlessPublished(list, added);
    }
  }

  private void writeImport(Manifest next) {
    AtomicBoolean written = new AtomicBoolean();
    try {
      swap(next, () -> written.set(true), written::get);
    } catch (IOException | RuntimeException | Error e) {
      if (written.get()) {
        // Only the removal of old files failed.
        return;
      }
      if (manifest.isInDoubt()) {
        // A commit in the log would have the number that the import may have on the disk.
        pipeline.suspend(e);
      }
      throw unwritable(e);
    }
  }

  /**
   * Writes the manifest again, and so in the newest format version. An older release then refuses
   * the folder, and cannot misread what goes into its log.
   */
  public synchronized void upgradeFormat() {
    // Under the commit lock, so that the store cannot close meanwhile.
    pipeline.rearrange(
        head -> {
          pipeline.requireOpen();
          AtomicBoolean written = new AtomicBoolean();
          try {
            swap(manifest.current(), () -> written.set(true), written::get);
          } catch (IOException e) {
            throw unwritable(e);
          }
          return head;
        });
  }

  private StoreException unwritable(Throwable cause) {
    return new StoreException(
        "Cannot write to the graph in " + disk.path("") + ": " + cause, cause);
  }

  /** Writes the manifest again if a failed swap has left it in doubt. */
  void repairManifest() throws IOException {
    if (manifest.isInDoubt()) {
      synchronized (this) {
        manifest.repair();
        pipeline.resume();
      }
    }
  }

  /**
   * The same graph as a pinned snapshot, with its buffers sealed into a segment that the manifest
   * does not name. The result is pinned, and that segment is deleted with the last pin.
   */
  public Snapshot spill(Snapshot snapshot) throws IOException {
    Segment spilled =
        writer.write(
            new LayerStack(snapshot.buffers().toArray(new Layer[0])),
            snapshot.segments.stack(),
            // Buffers have no Lucene indexes, so their readers lose nothing.
            snapshot.catalog.indexKeys().stream().filter(index -> !index.isInParts()).toList(),
            new SegmentWriter.Limits(pipeline::isClosed, space::forOptionalWork));
    List<SharedSegment> added = share(spilled, snapshot.commit, List.of());
    added.forEach(SharedSegment::markObsolete);
    return new Snapshot(
        snapshot.segments.replacing(List.of(), added),
        null,
        new Buffer(snapshot.catalog.indexKeys()),
        snapshot.catalog,
        snapshot.commit);
  }

  /** The bytes of the log, and of the sealed values that the buffer supersedes. */
  long reclaimableBytes() {
    Snapshot snapshot = pipeline.pin();
    try {
      return pipeline.unsealedBytes() + DeadSpace.under(snapshot.buffer, snapshot.segments.stack());
    } finally {
      snapshot.segments.unpin();
    }
  }
}
