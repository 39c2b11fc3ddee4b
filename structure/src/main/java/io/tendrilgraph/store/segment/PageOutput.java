package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.chronicle.PageSpool;
import io.tendrilgraph.store.codec.ByteSink;
import java.io.IOException;
import java.util.concurrent.CancellationException;

/** Where the pages of a new segment go. Each series must be written in ascending order. */
final class PageOutput {
  private static final int SPACE_CHECK_BYTES = 1 << 18;
  private static final int MIN_FILE_BYTES = 1 << 17;

  final SegmentSummary summary = new SegmentSummary();

  private final PageSpool spool;
  private final SegmentWriter.Limits limits;
  private long nextSpaceCheck;

  PageOutput(PageSpool spool, SegmentWriter.Limits limits) {
    this.spool = spool;
    this.limits = limits;
  }

  /** The number after the last page of a kind that has no names. */
  long nextNumber(PageKind kind) {
    return runs(kind.series(0)).end();
  }

  void add(long series, long number, PageBuilder builder) throws IOException {
    ByteSink page = builder.finish();
    add(series, number, page.array(), page.size());
  }

  void add(long series, long number, byte[] page) throws IOException {
    add(series, number, page, page.length);
  }

  private void add(long series, long number, byte[] page, int length) throws IOException {
    poll();
    spool.add(series + number, page, length);
    runs(series).add(number);
    if (spool.size() >= nextSpaceCheck) {
      requireSpace();
    }
  }

  /** Roughly the size of a segment's file, with Chronicle's overhead. */
  static long fileSize(long pageBytes) {
    return pageBytes + pageBytes / 16 + MIN_FILE_BYTES;
  }

  /** Gives up as soon as the segment would not fit, and so before the disk is full. */
  private void requireSpace() throws IOException {
    nextSpaceCheck = spool.size() + SPACE_CHECK_BYTES;
    long needed = fileSize(spool.size()) + Math.min(spool.size(), SPACE_CHECK_BYTES);
    if (limits.spareBytes().getAsLong() < needed) {
      throw new IOException(
          "No space left on the disk for a segment of " + needed + " bytes or more");
    }
  }

  void poll() {
    if (limits.cancelled().getAsBoolean()) {
      throw new CancellationException();
    }
  }

  private PageRuns runs(long series) {
    return summary.series.computeIfAbsent(series, unused -> new PageRuns());
  }

  void addSummary() throws IOException {
    requireSpace();
    summary.bytes = spool.size();
    ByteSink out = new ByteSink();
    summary.write(out);
    spool.add(SegmentSummary.KEY, out.array(), out.size());
  }
}
