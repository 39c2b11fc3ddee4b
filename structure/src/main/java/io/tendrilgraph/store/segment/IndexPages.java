package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.read.Refs;

/** One index of a segment: sorted pairs of hash and ref. */
record IndexPages(PageSeries pages, long size) {
  static final int HASHES = 0;
  static final int REFS = 1;
  static final int ARRAYS = 2;
  static final int PAGE_BITS = 10;
  static final int PAGE_ENTRIES = 1 << PAGE_BITS;

  void read(long hash, long from, int max, Refs out) {
    long first = rank(hash, from);
    for (long entry = first;
        entry < size && entry - first < max && get(HASHES, entry) == hash;
        entry++) {
      out.add(get(REFS, entry));
    }
  }

  long count(long hash) {
    return rank(hash + 1, 0) - rank(hash, 0);
  }

  /** How many entries come before a pair. */
  private long rank(long hash, long from) {
    long low = 0;
    long high = size;
    while (low < high) {
      long middle = (low + high) >>> 1;
      long found = get(HASHES, middle);
      if (found < hash || (found == hash && get(REFS, middle) < from)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private long get(int array, long entry) {
    return Page.get(pages.address(entry >>> PAGE_BITS), array, entry & (PAGE_ENTRIES - 1));
  }
}
