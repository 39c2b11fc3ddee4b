package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Reads the live rows of a label that have a key. It visits only pages that have the key. */
public final class KeyScanCursor extends LayerCursor {
  /** A run ends after this many pages with no such row, so that the caller can be interrupted. */
  private static final int MAX_EMPTY_PAGES = 64;

  private final ElementKind kind;
  private final IntPredicate labels;
  private final int key;
  private final long limit;
  private final long[] inLayer = new long[Keys.PAGE_WORDS];
  private final long[] found = new long[Keys.PAGE_WORDS];
  private long page;

  /** Reads the refs below {@code limit}. */
  public KeyScanCursor(ElementKind kind, int label, int key, long limit) {
    this.kind = kind;
    this.labels = Labels.matching(label);
    this.key = key;
    this.limit = label == GraphReader.UNKNOWN_NAME || key < 0 ? 0 : limit;
  }

  @Override
  public boolean advance(LayerStack stack, Refs out) {
    long lastPage = (limit - 1) >> Keys.PAGE_BITS;
    int before = out.size();
    for (int left = MAX_EMPTY_PAGES; left > 0 && page <= lastPage && out.size() == before; left--) {
      page = nextPage(stack);
      if (page <= lastPage) {
        mark(stack);
        Keys.expand(page++, found, limit, out);
      }
    }
    return page <= lastPage;
  }

  private long nextPage(LayerStack stack) {
    long next = Keys.NO_PAGE;
    for (int depth = stack.depth() - 1; depth >= 0 && next > page; depth--) {
      next = Math.min(next, stack.layer(depth).nextKeyPage(kind, key, labels, page));
    }
    return next;
  }

  private void mark(LayerStack stack) {
    Arrays.fill(found, 0);
    int oldest = stack.depth() - 1;
    for (int depth = oldest; depth >= 0; depth--) {
      Layer layer = stack.layer(depth);
      if (depth < oldest && stack.mayChange(depth, kind, key, page)) {
        unmarkHeld(layer);
      }
      if (oldest == 0 || layer.nextKeyPage(kind, key, labels, page) == page) {
        layer.markKey(kind, key, labels, page, inLayer);
        for (int word = 0; word < Keys.PAGE_WORDS; word++) {
          found[word] |= inLayer[word];
        }
      }
    }
  }

  /** Forgets what older layers say of the rows that a layer holds. */
  private void unmarkHeld(Layer layer) {
    for (int word = 0; word < Keys.PAGE_WORDS; word++) {
      for (long bits = found[word]; bits != 0; bits &= bits - 1) {
        if (layer.holds(kind, Keys.lowestRef(page, word, bits))) {
          found[word] &= ~Long.lowestOneBit(bits);
        }
      }
    }
  }
}
