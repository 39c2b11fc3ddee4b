package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;

/** How refs fall into pages, and the key by which a vertex's edges are sorted: label, then ref. */
public final class Keys {
  public static final int REF_BITS = 44;
  public static final long MAX_REF = (1L << REF_BITS) - 1;

  /** How many labels and property keys fit above a ref in a non-negative long. */
  public static final int MAX_NAMES = (1 << (63 - REF_BITS)) - 1;

  public static final int PAGE_BITS = 8;
  public static final int PAGE_REFS = 1 << PAGE_BITS;

  /** The longs in a bitmap of one page's refs. */
  public static final int PAGE_WORDS = PAGE_REFS / Long.SIZE;

  /** Returned as the page number when there is no further page. */
  public static final long NO_PAGE = Long.MAX_VALUE;

  private Keys() {}

  public static long of(int label, long edge) {
    return (long) label << REF_BITS | edge;
  }

  public static int label(long key) {
    return (int) (key >>> REF_BITS);
  }

  public static long edge(long key) {
    return key & MAX_REF;
  }

  /** The least key of a label, or of any. */
  public static long first(int label) {
    return label == GraphReader.ANY ? 0 : of(label, 0);
  }

  /** The greatest key of a label, or of any. */
  public static long last(int label) {
    return of(label == GraphReader.ANY ? MAX_NAMES - 1 : label, MAX_REF);
  }

  public static int word(long ref) {
    return (int) (ref >>> 6) & (PAGE_WORDS - 1);
  }

  /** The ref of the lowest of some bits from one word of a page's bitmap. */
  public static long lowestRef(long page, int word, long bits) {
    return (page << PAGE_BITS) + (long) word * Long.SIZE + Long.numberOfTrailingZeros(bits);
  }

  /** Sets a ref's bit in the bitmap of its page. */
  public static void mark(long[] bitmap, long ref) {
    bitmap[word(ref)] |= 1L << ref;
  }

  /** Appends the refs below {@code limit} that a page's bitmap holds. */
  public static void expand(long page, long[] bitmap, long limit, Refs out) {
    long[] refs = out.reserve(PAGE_REFS);
    int size = out.size();
    for (int word = 0; word < PAGE_WORDS; word++) {
      long first = (page << PAGE_BITS) + (long) word * Long.SIZE;
      if (bitmap[word] == -1 && first + Long.SIZE <= limit) {
        for (int i = 0; i < Long.SIZE; i++) {
          refs[size + i] = first + i;
        }
        size += Long.SIZE;
        continue;
      }
      for (long bits = bitmap[word]; bits != 0; bits &= bits - 1) {
        long ref = first + Long.numberOfTrailingZeros(bits);
        if (ref < limit) {
          refs[size++] = ref;
        }
      }
    }
    out.resize(size);
  }
}
