package io.tendrilgraph.store.segment;

import io.tendrilgraph.store.chronicle.RawMemory;
import io.tendrilgraph.store.codec.ByteSource;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Remembers some short strings by their stored bytes, so that a value which many rows share is not
 * made and hashed again for each. It has a fixed size, and threads race on it harmlessly.
 */
final class ShortStringCache {
  /** The longest cell that fits the two words of a key. */
  static final int MAX_BYTES = 2 * Long.BYTES;

  private static final int SLOT_BITS = 14;

  /** One miss in this many takes a slot, so that values seen once cost little and evict little. */
  private static final int MISSES_PER_ENTRY = 64;

  private record Entry(long low, long high, String text) {}

  private static final @Nullable Entry[] SLOTS = new Entry[1 << SLOT_BITS];

  /** Part of each entry's hash, so that a miss need not fetch the entry from memory. */
  private static final short[] MARKS = new short[SLOTS.length];

  private ShortStringCache() {}

  /**
   * The string in the cell at an address. Cells hold their length, so equal bytes mean equal cells.
   */
  static String at(long address, int length) {
    long low = RawMemory.getLong(address) & Page.mask(Math.min(length, Long.BYTES));
    long high =
        length > Long.BYTES
            ? RawMemory.getLong(address + Long.BYTES) & Page.mask(length - Long.BYTES)
            : 0;
    long hash = HashCommon.mix(HashCommon.mix(low) + high);
    int slot = (int) (hash >>> (Long.SIZE - SLOT_BITS));
    short mark = (short) (hash >>> Integer.SIZE | 1);
    Entry entry = MARKS[slot] == mark ? SLOTS[slot] : null;
    if (entry != null && entry.low == low && entry.high == high) {
      return entry.text;
    }
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) ((i < Long.BYTES ? low : high) >>> (i * Byte.SIZE));
    }
    String text = new ByteSource(bytes, 1).getText();
    if (MARKS[slot] == 0 || ThreadLocalRandom.current().nextInt(MISSES_PER_ENTRY) == 0) {
      SLOTS[slot] = new Entry(low, high, text);
      MARKS[slot] = mark;
    }
    return text;
  }
}
