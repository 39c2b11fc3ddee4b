package io.tendrilgraph.process.computer;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.LongPredicate;

/** A set of refs, one bit each, to which threads may add at once. */
final class RefBits implements LongPredicate {
  private final AtomicLongArray words;

  RefBits(long limit) {
    words = new AtomicLongArray(Math.toIntExact((limit + Long.SIZE - 1) / Long.SIZE));
  }

  void add(long ref) {
    words.accumulateAndGet((int) (ref / Long.SIZE), 1L << ref, (word, bit) -> word | bit);
  }

  @Override
  public boolean test(long ref) {
    long word = ref / Long.SIZE;
    return word < words.length() && (words.get((int) word) & (1L << ref)) != 0;
  }
}
