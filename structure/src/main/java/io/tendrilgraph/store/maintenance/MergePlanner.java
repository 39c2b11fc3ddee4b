package io.tendrilgraph.store.maintenance;

import io.tendrilgraph.store.layer.Layer;
import io.tendrilgraph.store.segment.DeadSpace;
import io.tendrilgraph.store.segment.Segment;
import io.tendrilgraph.store.segment.SegmentWriter;
import io.tendrilgraph.store.snapshot.SegmentList;
import io.tendrilgraph.store.snapshot.SharedSegment;
import io.tendrilgraph.store.snapshot.Snapshot;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the merges of one compaction, one after another: what a {@link MergePolicy} asks for, as
 * far as the disk has space, and the rewrites that build indexes. When space is short it first
 * chooses what frees some.
 */
final class MergePlanner {
  /** Freeing space is worth a rewrite if at least one part in this many is dead. */
  private static final int DEAD_DIVISOR = 8;

  /** Why segments are rewritten. */
  enum Kind {
    /** To have fewer segments. */
    MERGE,
    /** To cover an index, in one segment. */
    INDEX,
    /** To drop the rows that newer ones of the same segments replace or remove. */
    SHRINK,
    /** To drop the removed rows of one segment, which takes the least space. */
    PURGE;

    boolean freesSpace() {
      return this == SHRINK || this == PURGE;
    }
  }

  /** A rewrite of the segments from {@code from} up to {@code to} into about {@code bytes}. */
  record Merge(Kind kind, int from, int to, long bytes) {
    long spaceNeeded() {
      return SegmentWriter.spaceToWrite(bytes);
    }
  }

  private record Attempt(Kind kind, SharedSegment oldest) {}

  private final LongSupplier optionalSpace;
  private final LongSupplier essentialSpace;
  private final Set<Attempt> failed = new HashSet<>();
  private MergePolicy policy;
  private @Nullable Throwable failure;
  private @Nullable Merge postponed;

  MergePlanner(MergePolicy policy, LongSupplier optionalSpace, LongSupplier essentialSpace) {
    this.policy = policy;
    this.optionalSpace = optionalSpace;
    this.essentialSpace = essentialSpace;
  }

  /** The next merge of a pinned snapshot, or null if there is none to make. */
  @Nullable Merge next(Snapshot snapshot) {
    postponed = null;
    SegmentList list = snapshot.segments;
    Merge wanted = chosenBy(policy, list, 0);
    if (wanted != null && isPossible(list, wanted)) {
      // An eager policy is used once, or steady writes would keep rewriting the whole graph.
      policy = MergePolicy.STEADY;
      return wanted;
    }
    Merge next = postponed != null || optionalSpace.getAsLong() < 0 ? freeing(snapshot) : null;
    for (Merge smaller = wanted; next == null && smaller != null; ) {
      smaller = steady(list, smaller.from() + 1);
      next = smaller != null && isPossible(list, smaller) ? smaller : null;
    }
    return next != null ? next : indexing(snapshot);
  }

  /** What steady writes call for among the segments from {@code first} on. */
  static @Nullable Merge steady(SegmentList list, int first) {
    return chosenBy(MergePolicy.STEADY, list, first);
  }

  private static @Nullable Merge chosenBy(MergePolicy policy, SegmentList list, int first) {
    int to = list.members().size();
    int chosen = policy.oldestToMerge(list.segments().subList(first, to));
    return chosen < 0
        ? null
        : new Merge(Kind.MERGE, first + chosen, to, list.bytes(first + chosen, to));
  }

  private @Nullable Merge indexing(Snapshot snapshot) {
    SegmentList list = snapshot.segments;
    for (int i = 0; i < list.members().size(); i++) {
      Merge build = new Merge(Kind.INDEX, i, i + 1, list.bytes(i, i + 1));
      if (snapshot.catalog.indexKeys().stream().anyMatch(list.members().get(i)::awaitsIndex)
          && isPossible(list, build)) {
        return build;
      }
    }
    return null;
  }

  /** Looks at the newest segments first: they are small, and make space for the larger ones. */
  private @Nullable Merge freeing(Snapshot snapshot) {
    SegmentList list = snapshot.segments;
    List<Segment> segments = list.segments();
    int to = segments.size();
    long kept = 0;
    Merge widest = null;
    for (int i = to - 1; i >= 0; i--) {
      Segment segment = segments.get(i);
      List<Layer> above = snapshot.layersAbove(i);
      Merge purge = new Merge(Kind.PURGE, i, i + 1, DeadSpace.bytesNotRemoved(segment, above));
      if (isWorthwhile(list, purge)) {
        return purge;
      }
      kept += DeadSpace.bytesNotSuperseded(segment, above.subList(0, to - 1 - i));
      Merge shrink = new Merge(Kind.SHRINK, i, to, kept);
      widest = isWorthwhile(list, shrink) ? shrink : widest;
    }
    return widest;
  }

  private boolean isWorthwhile(SegmentList list, Merge merge) {
    long before = list.bytes(merge.from(), merge.to());
    return DEAD_DIVISOR * (before - merge.bytes()) >= before
        && !failed.contains(attempt(list, merge))
        && merge.spaceNeeded() <= essentialSpace.getAsLong();
  }

  private boolean isPossible(SegmentList list, Merge merge) {
    if (failed.contains(attempt(list, merge))) {
      return false;
    }
    boolean fits = merge.spaceNeeded() <= optionalSpace.getAsLong();
    if (!fits && postponed == null) {
      postponed = merge;
    }
    return fits;
  }

  private static Attempt attempt(SegmentList list, Merge merge) {
    return new Attempt(merge.kind(), list.members().get(merge.from()));
  }

  /** Keeps a merge from being chosen again. */
  void failed(Snapshot snapshot, Merge merge, Throwable cause) {
    failed.add(attempt(snapshot.segments, merge));
    failure = failure == null ? cause : failure;
  }

  /** Throws the first failure, or else describes a merge that was left for lack of space. */
  Optional<String> outcome() throws IOException {
    if (failure instanceof IOException e) {
      throw e;
    }
    if (failure instanceof RuntimeException e) {
      throw e;
    }
    if (failure instanceof Error e) {
      throw e;
    }
    return Optional.ofNullable(postponed)
        .map(
            merge ->
                "No space left on the disk for "
                    + (merge.kind() == Kind.INDEX ? "building an index" : "a merge")
                    + ", which needs "
                    + merge.spaceNeeded()
                    + " bytes beyond what is kept for commits");
  }
}
