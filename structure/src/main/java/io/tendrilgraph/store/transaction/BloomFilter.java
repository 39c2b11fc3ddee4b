package io.tendrilgraph.store.transaction;

import it.unimi.dsi.fastutil.HashCommon;

/** A set of hashes in bounded heap, which may claim to hold a hash that it was never given. */
final class BloomFilter {
  private static final int PROBES = 6;
  private static final long MAX_WORDS = Math.min(1 << 24, Runtime.getRuntime().maxMemory() / 256);

  private final long[] words;

  /** Takes 64 bits for each hash, but at most a 32nd of the heap. */
  BloomFilter(long expectedHashes) {
    words = new long[(int) Math.min(MAX_WORDS, expectedHashes + 64)];
  }

  void add(long hash) {
    for (int probe = 0; probe < PROBES; probe++) {
      long bit = bit(hash, probe);
      words[(int) (bit >>> 6)] |= 1L << bit;
    }
  }

  boolean mayContain(long hash) {
    for (int probe = 0; probe < PROBES; probe++) {
      long bit = bit(hash, probe);
      if ((words[(int) (bit >>> 6)] >>> bit & 1) == 0) {
        return false;
      }
    }
    return true;
  }

  private long bit(long hash, int probe) {
    return Math.floorMod(HashCommon.murmurHash3(hash * 8 + probe), (long) Long.SIZE * words.length);
  }
}
