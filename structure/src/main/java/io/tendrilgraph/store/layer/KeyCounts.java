package io.tendrilgraph.store.layer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.apache.commons.lang3.ArrayUtils;

/**
 * For one property key in one layer: the labels whose rows have it, how many rows, and in which
 * pages. It may overstate, and never understates. Only the layer changes it, before it is shared.
 */
public final class KeyCounts {
  /** Of a key that no row has. Never added to. */
  public static final KeyCounts NONE = new KeyCounts();

  private static final int ROWS = 0;
  private static final int FIRST_PAGE = 1;
  private static final int LAST_PAGE = 2;
  private static final int FIELDS = 3;

  /** Sorted. */
  private int[] labels = {};

  /** The fields of each label in turn. */
  private long[] fields = {};

  public KeyCounts copy() {
    KeyCounts copy = new KeyCounts();
    copy.labels = labels;
    copy.fields = fields.clone();
    return copy;
  }

  /** Notes rows of a label that lie in one page. */
  public void add(int label, long page, long rows) {
    int place = Arrays.binarySearch(labels, label);
    if (place < 0) {
      place = -place - 1;
      labels = ArrayUtils.insert(place, labels, label);
      fields = ArrayUtils.insert(place * FIELDS, fields, 0, page, page);
    }
    int at = place * FIELDS;
    fields[at + ROWS] += rows;
    fields[at + FIRST_PAGE] = Math.min(fields[at + FIRST_PAGE], page);
    fields[at + LAST_PAGE] = Math.max(fields[at + LAST_PAGE], page);
  }

  public boolean has(int label) {
    return Arrays.binarySearch(labels, label) >= 0;
  }

  /** The rows of the labels that pass a test. */
  public long rows(IntPredicate wanted) {
    long rows = 0;
    for (int place = 0; place < labels.length; place++) {
      rows += wanted.test(labels[place]) ? fields[place * FIELDS + ROWS] : 0;
    }
    return rows;
  }

  void markLabels(BitSet found) {
    for (int label : labels) {
      found.set(label);
    }
  }

  /** The first page from {@code page} on that may have such a row, or {@link Keys#NO_PAGE}. */
  public long nextPage(long page, IntPredicate wanted) {
    long next = Keys.NO_PAGE;
    for (int place = 0; place < labels.length && next > page; place++) {
      if (fields[place * FIELDS + LAST_PAGE] >= page && wanted.test(labels[place])) {
        next = Math.min(next, Math.max(page, fields[place * FIELDS + FIRST_PAGE]));
      }
    }
    return next;
  }
}
