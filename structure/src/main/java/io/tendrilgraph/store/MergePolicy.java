package io.tendrilgraph.store;

import io.tendrilgraph.store.layer.IndexKey;
import io.tendrilgraph.store.segment.Segment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses which segments to merge. Positions count from the oldest. */
enum MergePolicy {
  /** While writes go on: each row is rewritten about log2(graph / buffer) times. */
  STEADY(1, 0),
  /** When writes have stopped: merges all but a large segment with little on top of it. */
  IDLE(32, 4 << 20),
  /** On request: merges everything. */
  FULL(1, Long.MAX_VALUE);

  /** The segments from {@code from} up to {@code to}. */
  record Range(int from, int to) {}

  /** A segment is merged with all newer ones when it is at most this many times their size. */
  private final int ratio;

  /** It also is when it has at most this many bytes. */
  private final long smallBytes;

  MergePolicy(int ratio, long smallBytes) {
    this.ratio = ratio;
    this.smallBytes = smallBytes;
  }

  /** What to merge next, or null. A segment that lacks an index is rewritten, alone if need be. */
  @Nullable Range choose(List<Segment> segments, List<IndexKey> indexes) {
    int from = -1;
    long newerBytes = 0;
    long newerSuperseding = 0;
    for (int i = segments.size() - 1; i >= 0; i--) {
      Segment segment = segments.get(i);
      boolean outgrown = segment.bytes() <= Math.max(smallBytes, newerBytes * ratio);
      boolean mostlyDead = 2 * newerSuperseding > segment.rows();
      if (newerBytes > 0 && (outgrown || mostlyDead)) {
        from = i;
      }
      newerBytes += segment.bytes();
      newerSuperseding += segment.superseding();
    }
    if (from >= 0) {
      return new Range(from, segments.size());
    }
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      if (indexes.stream().anyMatch(index -> segment.indexSize(index) < 0)) {
        return new Range(i, i + 1);
      }
    }
    return null;
  }
}
