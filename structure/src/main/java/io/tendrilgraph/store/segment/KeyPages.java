package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.layer.KeyCounts;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.layer.Labels;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows of a segment that have a key. A column's pages say which rows those are. Their
 * counts by label are not stored: they are taken from the row pages when first wanted.
 */
final class KeyPages {
  /** A scan may stop early, so it does not begin by counting a column that is longer than this. */
  private static final int MAX_PAGES_COUNTED_UNASKED = 4096;

  private final PageSeries rows;
  private final PageSeries[] columns;
  private final AtomicReferenceArray<@Nullable KeyCounts> counts;

  KeyPages(PageSeries rows, PageSeries[] columns) {
    this.rows = rows;
    this.columns = columns;
    counts = new AtomicReferenceArray<>(columns.length);
  }

  KeyCounts counts(int key) {
    if (!isKnown(key)) {
      return KeyCounts.NONE;
    }
    KeyCounts found = counts.get(key);
    if (found == null) {
      found = new KeyCounts();
      PageSeries column = columns[key];
      for (long page = column.next(0); page != Keys.NO_PAGE; page = column.next(page + 1)) {
        count(key, page, found);
      }
      counts.set(key, found);
    }
    return found;
  }

  /** Reads only the row page, since a column's page can be many times larger. */
  private void count(int key, long number, KeyCounts found) {
    long page = rows.address(number);
    int size = 0;
    for (int word = 0; word < Keys.PAGE_WORDS; word++) {
      size += Long.bitCount(Page.presence(page, word));
    }
    if (Page.isUniform(page, RowPages.LABELS) && Page.isUniform(page, RowPages.SHAPES)) {
      found.add((int) Page.least(page, RowPages.LABELS), number, size);
      return;
    }
    for (int slot = 0; slot < size; slot++) {
      if (hasKey(page, Page.get(page, RowPages.SHAPES, slot), key)) {
        found.add((int) Page.get(page, RowPages.LABELS, slot), number, 1);
      }
    }
  }

  private static boolean hasKey(long page, long shape, int key) {
    long end = Page.get(page, RowPages.SHAPE_STARTS, shape + 1);
    for (long i = Page.get(page, RowPages.SHAPE_STARTS, shape); i < end; i++) {
      if (Page.get(page, RowPages.SHAPE_KEYS, i) == key) {
        return true;
      }
    }
    return false;
  }

  long nextPage(int key, IntPredicate labels, long page) {
    if (!isKnown(key)) {
      return Keys.NO_PAGE;
    }
    boolean narrows =
        labels != Labels.ALL
            && (columns[key].span() <= MAX_PAGES_COUNTED_UNASKED || counts.get(key) != null);
    long from = narrows ? counts(key).nextPage(page, labels) : page;
    return from == Keys.NO_PAGE ? from : columns[key].next(from);
  }

  void mark(int key, IntPredicate labels, long number, long[] found) {
    long column = isKnown(key) ? columns[key].address(number) : Page.MISSING;
    boolean all = labels == Labels.ALL;
    long page = column == Page.MISSING || all ? Page.MISSING : rows.address(number);
    boolean mixed = page != Page.MISSING && !Page.isUniform(page, RowPages.LABELS);
    boolean any =
        column != Page.MISSING
            && (all || mixed || labels.test((int) Page.least(page, RowPages.LABELS)));
    for (int word = 0; word < Keys.PAGE_WORDS; word++) {
      found[word] = any ? Page.presence(column, word) : 0;
      for (long bits = mixed ? found[word] : 0; bits != 0; bits &= bits - 1) {
        int slot = Page.slot(page, Keys.lowestRef(number, word, bits));
        if (!labels.test((int) Page.get(page, RowPages.LABELS, slot))) {
          found[word] &= ~Long.lowestOneBit(bits);
        }
      }
    }
  }

  private boolean isKnown(int key) {
    return key >= 0 && key < columns.length;
  }
}
