package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.ByteSource;
import io.tendrilgraph.store.layer.Keys;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** A set of page numbers, added in ascending order and kept as runs. */
final class PageRuns {
  /** Each run's first page, and the page after its last. */
  private final LongArrayList bounds = new LongArrayList();

  void add(long page) {
    if (!bounds.isEmpty() && end() == page) {
      bounds.set(bounds.size() - 1, page + 1);
    } else {
      bounds.add(page);
      bounds.add(page + 1);
    }
  }

  long first() {
    return bounds.isEmpty() ? 0 : bounds.getLong(0);
  }

  /** The page after the last. */
  long end() {
    return bounds.isEmpty() ? 0 : bounds.getLong(bounds.size() - 1);
  }

  /** The first page from {@code page} on, or {@link Keys#NO_PAGE}. */
  long next(long page) {
    int found = Arrays.binarySearch(bounds.elements(), 0, bounds.size(), page);
    int above = found >= 0 ? found + 1 : -found - 1;
    if (above % 2 == 1) {
      return page;
    }
    return above == bounds.size() ? Keys.NO_PAGE : bounds.getLong(above);
  }

  void write(ByteSink out) {
    out.putCount(bounds.size() / 2);
    for (int i = 0; i < bounds.size(); i++) {
      out.putCount(bounds.getLong(i) - (i == 0 ? 0 : bounds.getLong(i - 1)));
    }
  }

  static PageRuns read(ByteSource in) {
    PageRuns runs = new PageRuns();
    for (long left = 2 * in.getCount(); left > 0; left--) {
      runs.bounds.add(runs.end() + in.getCount());
    }
    return runs;
  }
}
