package io.tendrilgraph.store;

import io.tendrilgraph.error.ConflictException;
import io.tendrilgraph.store.disk.Disk;
import io.tendrilgraph.store.disk.FileNames;
import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.layer.LayerStack;
import io.tendrilgraph.store.log.CommitLog;
import io.tendrilgraph.store.log.Manifest;
import io.tendrilgraph.store.segment.DeadSpace;
import io.tendrilgraph.store.segment.Segment;
import io.tendrilgraph.store.segment.SegmentWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Checkpoints and merges: the only writer of segments and of the manifest. One call each of {@link
 * #checkpoint}, {@link #compact} and {@link #compactNewest} may run at a time.
 */
final class Archive {
  /** Closing waits for a merge of up to this size, so that short runs do not pile up segments. */
  private static final long MERGED_DESPITE_CLOSING = 16 << 20;

  private final Disk disk;
  private final Timeline timeline;
  private final Meters meters;
  private final SegmentWriter writer;

  /** Changed under this object's lock, which also keeps it in step with the timeline's segments. */
  private volatile Manifest manifest;

  /** Held while {@link #compact} chooses, and all through a merge of {@link #compactNewest}. */
  private final Object choosing = new Object();

  /** The newest of the segments that {@link #compact} is merging. */
  private volatile @Nullable SharedSegment claimed;

  private volatile long lastMergeNanos = System.nanoTime();

  Archive(Disk disk, Manifest manifest, Timeline timeline, Meters meters) {
    this.disk = disk;
    this.manifest = manifest;
    this.timeline = timeline;
    this.meters = meters;
    this.writer = new SegmentWriter(disk, manifest.store());
  }

  /** Seals all commits so far into a segment, and deletes their logs. */
  void checkpoint() throws IOException {
    timeline.requireHealthy();
    if (timeline.published().commit <= manifest.commit()) {
      return;
    }
    Snapshot frozen = freeze();
    LayerStack source = new LayerStack(new Layer[] {Objects.requireNonNull(frozen.frozen)});
    SegmentList older = timeline.pin().segments;
    Segment sealed;
    try {
      sealed =
          writer.write(
              source,
              older.stack(0, older.members().size()),
              frozen.catalog.indexKeys(),
              () -> false);
    } finally {
      older.unpin();
    }
    long firstLog = manifest.firstLog();
    install(
        List.of(),
        sealed,
        frozen.commit,
        before -> before.checkpointed(frozen.commit, frozen.catalog),
        Snapshot::sealed);
    for (long log = firstLog; log < manifest.firstLog(); log++) {
      disk.discard(FileNames.log(log));
    }
    meters.checkpoints.increment();
  }

  private synchronized Snapshot freeze() throws IOException {
    Manifest next = manifest.withNextLog();
    CommitLog log = CommitLog.create(disk, next.store(), next.lastLog());
    try {
      write(next);
      return timeline.freeze(log);
    } catch (IOException | RuntimeException e) {
      log.close();
      throw e;
    }
  }

  /**
   * Merges until the policy is content. A CancellationException tells that closing cut it short.
   */
  void compact(MergePolicy policy) throws IOException {
    MergePolicy current = policy;
    // Only once eagerly, lest steady writes keep the whole graph being rewritten.
    while (mergeOnce(current)) {
      current = MergePolicy.STEADY;
    }
  }

  private boolean mergeOnce(MergePolicy policy) throws IOException {
    Snapshot snapshot = null;
    try {
      MergePolicy.Range range;
      synchronized (choosing) {
        snapshot = timeline.pin();
        range = policy.choose(snapshot.segments.segments(), snapshot.catalog.indexKeys());
        if (range == null) {
          return false;
        }
        claimed = snapshot.segments.members().get(range.to() - 1);
      }
      merge(snapshot, range.from(), range.to());
      return true;
    } finally {
      claimed = null;
      if (snapshot != null) {
        snapshot.segments.unpin();
      }
    }
  }

  /** Merges among the segments sealed since a long merge began, so that they do not pile up. */
  void compactNewest() throws IOException {
    synchronized (choosing) {
      SharedSegment boundary = claimed;
      Snapshot snapshot = timeline.pin();
      try {
        List<Segment> segments = snapshot.segments.segments();
        int first = boundary == null ? 0 : snapshot.segments.members().indexOf(boundary) + 1;
        MergePolicy.Range range =
            first == 0
                ? null
                : MergePolicy.STEADY.choose(segments.subList(first, segments.size()), List.of());
        if (range != null) {
          merge(snapshot, first + range.from(), first + range.to());
        }
      } finally {
        snapshot.segments.unpin();
      }
    }
  }

  private void merge(Snapshot pinned, int from, int to) throws IOException {
    timeline.requireHealthy();
    SegmentList list = pinned.segments;
    List<SharedSegment> sources = list.members().subList(from, to);
    boolean large =
        sources.stream().mapToLong(source -> source.segment().bytes()).sum()
            > MERGED_DESPITE_CLOSING;
    Segment merged =
        writer.write(
            list.stack(from, to),
            list.stack(0, from),
            pinned.catalog.indexKeys(),
            () -> large && timeline.isClosed());
    install(
        sources,
        merged,
        sources.get(sources.size() - 1).lastCommit(),
        UnaryOperator.identity(),
        Snapshot::merged);
    sources.forEach(SharedSegment::markObsolete);
    meters.compactions.increment();
    lastMergeNanos = System.nanoTime();
  }

  long millisSinceMerge() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - lastMergeNanos);
  }

  /** The bytes of the log, and of the sealed values that the buffer supersedes. */
  long reclaimableBytes() {
    Snapshot snapshot = timeline.pin();
    SegmentList list = snapshot.segments;
    try {
      return timeline.logBytes()
          + DeadSpace.under(snapshot.buffer, list.stack(0, list.members().size()));
    } finally {
      list.unpin();
    }
  }

  /**
   * Puts a segment in place of others, or after all if it replaces none: on disk, then in memory.
   */
  private synchronized void install(
      List<SharedSegment> replaced,
      @Nullable Segment added,
      long lastCommit,
      UnaryOperator<Manifest> manifestChange,
      BiFunction<Snapshot, SegmentList, Snapshot> snapshotChange)
      throws IOException {
    List<SharedSegment> members = new ArrayList<>(timeline.published().segments.members());
    int place = replaced.isEmpty() ? members.size() : members.indexOf(replaced.get(0));
    members.removeAll(replaced);
    if (added != null) {
      members.add(place, new SharedSegment(added, lastCommit, disk));
    }
    SegmentList list = new SegmentList(members);
    try {
      write(
          manifestChange
              .apply(manifest)
              .withSegments(list.segments().stream().map(Segment::name).toList()));
      timeline.rearrange(snapshot -> snapshotChange.apply(snapshot, list));
    } finally {
      if (timeline.published().segments != list) {
        list.unpin();
      }
    }
  }

  /**
   * Makes a segment the commit after {@code base}, which a checkpoint has sealed. Takes over the
   * segment.
   */
  synchronized void append(Segment added, long base) {
    List<SharedSegment> members = new ArrayList<>(timeline.published().segments.members());
    SharedSegment shared = new SharedSegment(added, base + 1, disk);
    members.add(shared);
    SegmentList list = new SegmentList(members);
    try {
      timeline.rearrange(
          head -> {
            timeline.requireOpen();
            if (head.commit != base || manifest.commit() != base) {
              throw new ConflictException("it committed during an import");
            }
            try {
              write(
                  manifest
                      .withCommit(base + 1)
                      .withSegments(list.segments().stream().map(Segment::name).toList()));
            } catch (IOException e) {
              throw timeline.fail(e);
            }
            return head.merged(list).next(head.buffer, head.catalog);
          });
    } finally {
      if (timeline.published().segments != list) {
        // After a failed write, the manifest on the disk may name it.
        if (!timeline.hasFailed()) {
          shared.markObsolete();
        }
        list.unpin();
      }
    }
  }

  SegmentWriter writer() {
    return writer;
  }

  private void write(Manifest next) throws IOException {
    timeline.requireHealthy();
    try {
      next.write(disk);
    } catch (IOException | RuntimeException | Error e) {
      // Fails before the lock is released: which manifest the disk has is now unknown.
      throw timeline.fail(e);
    }
    manifest = next;
  }
}
