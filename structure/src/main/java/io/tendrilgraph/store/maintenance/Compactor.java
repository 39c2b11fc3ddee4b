package io.tendrilgraph.store.maintenance;

import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.segment.Segment;
import io.tendrilgraph.store.segment.SegmentWriter;
import io.tendrilgraph.store.snapshot.SegmentList;
import io.tendrilgraph.store.snapshot.SharedSegment;
import io.tendrilgraph.store.snapshot.Snapshot;
import io.tendrilgraph.store.transaction.CommitPipeline;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Runs merges. One call each of {@link #compact} and {@link #compactNewest} may run at a time. */
final class Compactor {
  /** Closing waits for a merge of up to this size, so that short runs do not pile up segments. */
  private static final long MERGED_DESPITE_CLOSING = 16 << 20;

  private final SegmentManager segments;
  private final CommitPipeline pipeline;
  private final DiskSpace space;

  /** Held while {@link #compact} chooses, and all through a merge of {@link #compactNewest}. */
  private final Object choosing = new Object();

  /** The newest of the segments that {@link #compact} is merging. */
  private volatile @Nullable SharedSegment claimed;

  /** How many commits are waiting for disk space. Optional merges give way to them. */
  final AtomicInteger waitingForSpace = new AtomicInteger();

  private volatile long lastMergeNanos = System.nanoTime();

  Compactor(SegmentManager segments, CommitPipeline pipeline, DiskSpace space) {
    this.segments = segments;
    this.pipeline = pipeline;
    this.space = space;
  }

  long millisSinceMerge() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - lastMergeNanos);
  }

  /**
   * Merges until the policy asks for nothing more that there is space for. After a merge fails it
   * goes on with the others, and throws the failure at the end.
   *
   * @return what had to be left for lack of space
   * @throws CancellationException if closing cut it short
   */
  Optional<String> compact(MergePolicy policy) throws IOException {
    MergePlanner planner = new MergePlanner(policy, this::optionalSpace, space::forEssentialWork);
    boolean more = true;
    while (more) {
      more = mergeOnce(planner);
    }
    return planner.outcome();
  }

  private long optionalSpace() {
    return waitingForSpace.get() > 0 ? -1 : space.forOptionalWork();
  }

  private boolean mergeOnce(MergePlanner planner) {
    Snapshot snapshot = null;
    try {
      MergePlanner.Merge merge;
      synchronized (choosing) {
        snapshot = pipeline.pin();
        merge = planner.next(snapshot);
        if (merge == null) {
          return false;
        }
        claimed = snapshot.segments.members().get(merge.to() - 1);
      }
      try {
        run(snapshot, merge);
      } catch (CancellationException closing) {
        throw closing;
      } catch (IOException | RuntimeException | Error e) {
        planner.failed(snapshot, merge, e);
      }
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
      Snapshot snapshot = pipeline.pin();
      try {
        int first = boundary == null ? 0 : snapshot.segments.members().indexOf(boundary) + 1;
        MergePlanner.Merge merge =
            first == 0 ? null : MergePlanner.steady(snapshot.segments, first);
        if (merge != null && merge.spaceNeeded() <= optionalSpace()) {
          run(snapshot, merge);
        }
      } finally {
        snapshot.segments.unpin();
      }
    }
  }

  private void run(Snapshot pinned, MergePlanner.Merge merge) throws IOException {
    pipeline.requireHealthy();
    segments.repairManifest();
    segments.writer().disk().requireSpareDescriptors();
    SegmentList list = pinned.segments;
    List<SharedSegment> sources = list.members().subList(merge.from(), merge.to());
    List<IndexKey> indexes = pinned.catalog.indexKeys();
    boolean large = list.bytes(merge.from(), merge.to()) > MERGED_DESPITE_CLOSING;
    SegmentWriter.Limits limits =
        new SegmentWriter.Limits(
            () -> large && pipeline.isClosed(),
            merge.kind().freesSpace() ? space::forEssentialWork : this::optionalSpace);
    Segment merged;
    if (merge.kind() == MergePlanner.Kind.PURGE) {
      // The removals must outlast the rows.
      pipeline.makeDurable();
      merged =
          segments
              .writer()
              .writeWithoutRemoved(
                  sources.get(0).segment(),
                  pinned.layersAbove(merge.from()),
                  list.stack(0, merge.from()),
                  indexes,
                  limits);
    } else {
      merged =
          segments
              .writer()
              .write(
                  list.stack(merge.from(), merge.to()),
                  list.stack(0, merge.from()),
                  indexes,
                  limits);
    }
    segments.replace(sources, merged, indexes);
    lastMergeNanos = System.nanoTime();
  }
}
