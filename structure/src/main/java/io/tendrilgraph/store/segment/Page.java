package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.chronicle.RawMemory;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.read.ValueVector;

/** Reads a checked page at its address. */
final class Page {
  /** Returned as the address when the segment has no such page. */
  static final long MISSING = -1;

  static final int RANKS = 32;
  static final int FORM = 36;
  static final int SPILLS = 37;
  static final int ARRAYS = 40;
  static final int DESCRIPTOR = 12;
  static final int WIDTH_BITS = 4;

  private static final int WIDTH_MASK = (1 << WIDTH_BITS) - 1;

  private Page() {}

  /** A ref's place in its page, or -1 if it or the page is missing. */
  static int slot(long page, long ref) {
    if (page == MISSING) {
      return -1;
    }
    int word = Keys.word(ref);
    long bits = presence(page, word);
    if ((bits >>> ref & 1) == 0) {
      return -1;
    }
    return RawMemory.getUnsignedByte(page + RANKS + word) + Long.bitCount(bits & ((1L << ref) - 1));
  }

  static long presence(long page, int word) {
    return RawMemory.getLong(page + (long) word * Long.BYTES);
  }

  /** Whether the page holds every ref that it covers. */
  static boolean isFull(long page) {
    return (presence(page, 0) & presence(page, 1) & presence(page, 2) & presence(page, 3)) == -1;
  }

  static int form(long page) {
    return RawMemory.getUnsignedByte(page + FORM);
  }

  /** Whether the page refers to other pages, so that it cannot be copied to another segment. */
  static boolean spills(long page) {
    return RawMemory.getUnsignedByte(page + SPILLS) != 0;
  }

  static long get(long page, int array, long index) {
    int place = place(page, array);
    int width = place & WIDTH_MASK;
    return least(page, array)
        + (RawMemory.getLong(page + (place >>> WIDTH_BITS) + index * width) & mask(width));
  }

  /** The least item of an array. */
  static long least(long page, int array) {
    return RawMemory.getLong(page + ARRAYS + (long) array * DESCRIPTOR);
  }

  /** Whether all of an array's items are the same. */
  static boolean isUniform(long page, int array) {
    return (place(page, array) & WIDTH_MASK) == 0;
  }

  /** The address of an array's items. */
  static long items(long page, int array) {
    return page + (place(page, array) >>> WIDTH_BITS);
  }

  /** The first index in a sorted range of an array whose item is at least {@code wanted}. */
  static int firstAtLeast(long page, int array, int from, int to, long wanted) {
    int width = place(page, array) & WIDTH_MASK;
    long mask = mask(width);
    long items = items(page, array);
    long bound = wanted - least(page, array);
    // Usually the whole range is below or above the wanted value.
    if (from == to || (RawMemory.getLong(items + (long) from * width) & mask) >= bound) {
      return from;
    }
    if ((RawMemory.getLong(items + (to - 1L) * width) & mask) < bound) {
      return to;
    }
    int below = from;
    for (int left = to - from; left > 1; ) {
      int half = left >>> 1;
      // Arithmetic in place of a branch that no processor can predict.
      below +=
          half
              & (int)
                  (((RawMemory.getLong(items + (long) (below + half) * width) & mask) - bound)
                      >> 63);
      left -= half;
    }
    return below + 1;
  }

  static void append(long page, int array, int from, int count, Refs out) {
    int width = place(page, array) & WIDTH_MASK;
    long base = least(page, array);
    long mask = mask(width);
    long address = items(page, array) + (long) from * width;
    long[] target = out.reserve(count);
    int end = out.size() + count;
    for (int i = out.size(); i < end; i++, address += width) {
      target[i] = base + (RawMemory.getLong(address) & mask);
    }
    out.resize(end);
  }

  /** Stores the item of each of some refs of this page as a number of a type, or else as absent. */
  static void gather(
      long page, int array, long[] refs, int from, int to, byte type, ValueVector out) {
    int width = place(page, array) & WIDTH_MASK;
    long base = least(page, array);
    long mask = mask(width);
    long items = items(page, array);
    boolean full = isFull(page);
    long[] bits = out.bits();
    byte[] types = out.types();
    for (int i = from; i < to; i++) {
      long slot = full ? refs[i] & (Keys.PAGE_REFS - 1) : slot(page, refs[i]);
      types[i] = slot < 0 ? ValueVector.ABSENT : type;
      bits[i] = slot < 0 ? 0 : base + (RawMemory.getLong(items + slot * width) & mask);
    }
  }

  /** For each of some refs of this page, adds the difference between its item and the next. */
  static void addDifferences(long page, int array, long[] refs, int from, int to, long[] sums) {
    int width = place(page, array) & WIDTH_MASK;
    long mask = mask(width);
    long items = items(page, array);
    boolean full = isFull(page);
    for (int i = from; i < to; i++) {
      long slot = full ? refs[i] & (Keys.PAGE_REFS - 1) : slot(page, refs[i]);
      if (slot >= 0) {
        long item = items + slot * width;
        sums[i] += (RawMemory.getLong(item + width) & mask) - (RawMemory.getLong(item) & mask);
      }
    }
  }

  private static int place(long page, int array) {
    return RawMemory.getInt(page + ARRAYS + (long) array * DESCRIPTOR + Long.BYTES);
  }

  /** Shifts twice, because a shift by 64 would do nothing. */
  static long mask(int width) {
    return ~(-1L << (width * 4) << (width * 4));
  }
}
