package io.tendrilgraph.store.maintenance;

import io.tendrilgraph.store.segment.Segment;
import java.util.List;

/**
 * Chooses which segments to merge. Positions count from the oldest. A segment is merged with all
 * newer ones when any of these holds:
 *
 * @param ratio it is at most this many times their size
 * @param deadDivisor they replace or remove more than its rows, or its bytes, divided by this
 * @param smallBytes it has at most this many bytes
 */
record MergePolicy(int ratio, int deadDivisor, long smallBytes) {
  /** While writes go on: each row is rewritten about log2(graph / buffer) times. */
  static final MergePolicy STEADY = new MergePolicy(1, 2, 0);

  /** When writes have stopped: merges all but a large segment with little on top of it. */
  static final MergePolicy IDLE = new MergePolicy(32, 8, 4 << 20);

  /** On request: merges everything. */
  static final MergePolicy FULL = new MergePolicy(1, 2, Long.MAX_VALUE);

  /** Some 4 MB a second, which is a small part of what one core can merge. */
  private static final long SPARE_BYTES_PER_MILLI = 4 << 10;

  private static final long MAX_SPARE_BYTES = 128 << 20;

  /**
   * This policy, but merging larger segments the longer it has been since the last merge, for
   * faster reads.
   */
  MergePolicy afterPause(long millis) {
    long spare = Math.min(MAX_SPARE_BYTES, millis * SPARE_BYTES_PER_MILLI);
    return new MergePolicy(ratio, deadDivisor, Math.max(smallBytes, spare));
  }

  /** The position of the oldest segment to merge with all newer ones, or -1 for none. */
  int oldestToMerge(List<Segment> segments) {
    int from = -1;
    long newerBytes = 0;
    long deadRows = 0;
    long deadBytes = 0;
    for (int i = segments.size() - 1; i >= 0; i--) {
      Segment segment = segments.get(i);
      boolean outgrown = segment.bytes() <= Math.max(smallBytes, newerBytes * ratio);
      boolean wasteful =
          deadDivisor * deadRows > segment.rows() || deadDivisor * deadBytes > segment.bytes();
      if (newerBytes > 0 && (outgrown || wasteful)) {
        from = i;
      }
      newerBytes += segment.bytes();
      deadRows += segment.superseding();
      deadBytes += segment.supersededBytes();
    }
    return from;
  }
}
