package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.Arrays;

/** Reads the live rows of a label, a page at a time. */
public final class ScanCursor extends LayerCursor {
  private final ElementKind kind;
  private final int label;
  private final long first;
  private final long limit;
  private final long[] held = new long[Keys.PAGE_WORDS];
  private final long[] found = new long[Keys.PAGE_WORDS];
  private long page;

  public ScanCursor(ElementKind kind, int label, long limit) {
    this(kind, label, 0, limit);
  }

  /** Reads the refs from {@code first} up to but not including {@code limit}. */
  public ScanCursor(ElementKind kind, int label, long first, long limit) {
    this.first = first;
    this.page = first >> Keys.PAGE_BITS;
    this.kind = kind;
    this.label = label;
    this.limit = label == GraphReader.UNKNOWN_NAME ? 0 : limit;
  }

  @Override
  public boolean advance(LayerStack stack, Refs out) {
    long lastPage = (limit - 1) >> Keys.PAGE_BITS;
    if (page <= lastPage) {
      page = stack.nextRowPage(kind, page);
    }
    if (page > lastPage) {
      return false;
    }
    stack.markRows(kind, page, label, held, found);
    if (page << Keys.PAGE_BITS < first) {
      Arrays.fill(found, 0, Keys.word(first), 0);
      found[Keys.word(first)] &= -1L << first;
    }
    Keys.expand(page, found, limit, out);
    return ++page <= lastPage;
  }
}
