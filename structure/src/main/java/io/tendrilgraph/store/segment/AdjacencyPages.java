package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import org.jspecify.annotations.Nullable;

/** One side of a segment's adjacency. */
final class AdjacencyPages {
  static final int STARTS = 0;
  static final int LABELS = 1;
  static final int NEIGHBOURS = 2;
  static final int EDGES = 3;
  static final int PART_ARRAYS = 4;
  static final int LOST = 4;
  static final int ENTRIES_IN_PARTS = 5;
  static final int FIRST_PART = 6;
  static final int PAGE_ARRAYS = 7;

  static final int MAX_INLINE = 1024;
  static final int PART = 4096;

  final PageSeries pages;
  private final PageSeries parts;

  AdjacencyPages(PageSeries pages, PageSeries parts) {
    this.pages = pages;
    this.parts = parts;
  }

  boolean touches(long vertex) {
    return Page.slot(pages.covering(vertex), vertex) >= 0;
  }

  boolean lost(long vertex) {
    long page = pages.covering(vertex);
    int slot = Page.slot(page, vertex);
    return slot >= 0 && Page.get(page, LOST, slot) != 0;
  }

  void mark(long number, long[] touched) {
    long page = pages.address(number);
    for (int word = 0; page != Page.MISSING && word < Keys.PAGE_WORDS; word++) {
      touched[word] |= Page.presence(page, word);
    }
  }

  boolean copy(long vertex, int label, @Nullable Refs neighbours, @Nullable Refs edges) {
    long page = pages.covering(vertex);
    int slot = Page.slot(page, vertex);
    if (slot < 0) {
      return true;
    }
    int start = (int) Page.get(page, STARTS, slot);
    int end = (int) Page.get(page, STARTS, slot + 1L);
    if (start == end) {
      return Page.get(page, ENTRIES_IN_PARTS, slot) == 0;
    }
    if (label != GraphReader.ANY) {
      start = labelStart(page, start, end, label);
      end = labelStart(page, start, end, label + 1);
    }
    if (neighbours != null) {
      Page.append(page, NEIGHBOURS, start, end - start, neighbours);
    }
    if (edges != null) {
      Page.append(page, EDGES, start, end - start, edges);
    }
    return true;
  }

  long degree(long vertex, int label) {
    return degree(pages.covering(vertex), vertex, label);
  }

  private long degree(long page, long vertex, int label) {
    int slot = Page.slot(page, vertex);
    if (slot < 0) {
      return 0;
    }
    int start = (int) Page.get(page, STARTS, slot);
    int end = (int) Page.get(page, STARTS, slot + 1L);
    if (start == end) {
      return rankInParts(page, slot, Keys.last(label) + 1)
          - rankInParts(page, slot, Keys.first(label));
    }
    if (label == GraphReader.ANY) {
      return (long) end - start;
    }
    if (Page.isUniform(page, LABELS)) {
      return Page.least(page, LABELS) == label ? end - start : 0;
    }
    int first = labelStart(page, start, end, label);
    return (long) labelStart(page, first, end, label + 1) - first;
  }

  void addDegrees(Refs vertices, int label, long[] degrees) {
    long[] refs = vertices.array();
    int size = vertices.size();
    for (int from = 0, to = 0; from < size; from = to) {
      long page = pages.covering(refs[from]);
      do {
        to++;
      } while (to < size && (refs[to] ^ refs[from]) < Keys.PAGE_REFS);
      if (hasSimpleLists(page, label)) {
        Page.addDifferences(page, STARTS, refs, from, to, degrees);
      } else {
        for (int i = from; i < to; i++) {
          degrees[i] += degree(page, refs[i], label);
        }
      }
    }
  }

  /** Whether a page holds all its vertices' entries itself, and all of them have the label. */
  private static boolean hasSimpleLists(long page, int label) {
    return page != Page.MISSING
        && !Page.spills(page)
        && (label == GraphReader.ANY
            || (Page.isUniform(page, LABELS) && Page.least(page, LABELS) == label));
  }

  void read(long vertex, long from, long to, int max, Refs keys, Refs neighbours) {
    long page = pages.covering(vertex);
    int slot = Page.slot(page, vertex);
    if (slot < 0) {
      return;
    }
    int start = (int) Page.get(page, STARTS, slot);
    int end = (int) Page.get(page, STARTS, slot + 1L);
    if (start < end) {
      start = keyStart(page, start, end, from);
      append(
          page, start, Math.min(max, keyStart(page, start, end, to + 1) - start), keys, neighbours);
      return;
    }
    long next = rankInParts(page, slot, from);
    long stop = Math.min(next + max, rankInParts(page, slot, to + 1));
    while (next < stop) {
      int offset = (int) (next % PART);
      int count = (int) Math.min(stop - next, PART - offset);
      append(
          parts.address(Page.get(page, FIRST_PART, slot) + next / PART),
          offset,
          count,
          keys,
          neighbours);
      next += count;
    }
  }

  private static void append(long page, int start, int count, Refs keys, Refs neighbours) {
    int first = keys.size();
    Page.append(page, NEIGHBOURS, start, count, neighbours);
    Page.append(page, EDGES, start, count, keys);
    long[] array = keys.array();
    for (int i = 0; i < count; i++) {
      array[first + i] = Keys.of((int) Page.get(page, LABELS, (long) start + i), array[first + i]);
    }
  }

  /** How many of a supernode's entries have a key below {@code key}. */
  private long rankInParts(long page, int slot, long key) {
    long total = Page.get(page, ENTRIES_IN_PARTS, slot);
    if (total == 0 || key == 0) {
      return 0;
    }
    if (key > Keys.last(GraphReader.ANY)) {
      return total;
    }
    long first = Page.get(page, FIRST_PART, slot);
    long low = 0;
    long high = (total - 1) / PART;
    while (low < high) {
      long middle = (low + high + 1) >>> 1;
      if (key(parts.address(first + middle), 0) < key) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low * PART
        + keyStart(parts.address(first + low), 0, (int) Math.min(PART, total - low * PART), key);
  }

  /** The first entry whose label is at least {@code label}. Reads no edge refs. */
  private static int labelStart(long page, int start, int end, int label) {
    if (Page.isUniform(page, LABELS)) {
      return Page.least(page, LABELS) >= label ? start : end;
    }
    return Page.firstAtLeast(page, LABELS, start, end, label);
  }

  /** The first entry whose key is at least {@code key}. */
  private static int keyStart(long page, int start, int end, long key) {
    if (Keys.edge(key) == 0) {
      return labelStart(page, start, end, Keys.label(key));
    }
    int low = start;
    int high = end;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (key(page, middle) < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static long key(long page, int entry) {
    return Keys.of((int) Page.get(page, LABELS, entry), Page.get(page, EDGES, entry));
  }
}
