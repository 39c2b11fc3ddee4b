package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.chronicle.PageSpool;
import io.tendrilgraph.store.codec.ByteSink;
import java.io.IOException;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Where the pages of a new segment go. Each series must be written in ascending order. */
final class PageOutput {
  final Summary summary = new Summary();

  private final PageSpool spool;
  private final BooleanSupplier cancelled;

  PageOutput(PageSpool spool, BooleanSupplier cancelled) {
    this.spool = spool;
    this.cancelled = cancelled;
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
  }

  void poll() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException();
    }
  }

  private PageRuns runs(long series) {
    return summary.series.computeIfAbsent(series, unused -> new PageRuns());
  }

  void addSummary() throws IOException {
    summary.bytes = spool.size();
    ByteSink out = new ByteSink();
    summary.write(out);
    spool.add(Summary.KEY, out.array(), out.size());
  }
}
