package io.tendrilgraph.store.layer;

import io.tendrilgraph.store.codec.ValueHash;
import io.tendrilgraph.store.read.Refs;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;

/**
 * The hashes under which an equality index keeps a row, and those at which a lookup probes it. With
 * several keys there is one for each combination of their values. They are part of the file format.
 */
public final class IndexHashes {
  /** A row with more combinations has only {@link #OVERFLOW}. */
  private static final int MAX_COMBINATIONS = 256;

  /** Every lookup in an index of several keys probes this hash too. */
  private static final long OVERFLOW = 0;

  private static final int MAX_PROBES = 1 << 16;

  private IndexHashes() {}

  /** Gives a row's hashes. {@code stored} has its stored values under each key. */
  public static void ofRow(IndexKey index, IntFunction<List<?>> stored, LongConsumer out) {
    if (index.keyCount() == 1) {
      for (Object value : stored.apply(index.key())) {
        out.accept(ValueHash.ofStored(value));
      }
      return;
    }
    Refs[] hashes = new Refs[index.keyCount()];
    for (int i = 0; i < hashes.length; i++) {
      hashes[i] = new Refs();
      for (Object value : stored.apply(index.key(i))) {
        hashes[i].add(ValueHash.ofStored(value));
      }
    }
    if (combinations(hashes) > MAX_COMBINATIONS) {
      out.accept(OVERFLOW);
    } else {
      combine(hashes, 0, 0, out);
    }
  }

  /**
   * Gives each hash of a row that has, under every key, a value equal to one of those given for it.
   *
   * @return false if there are too many, and then it gives none
   */
  public static boolean probe(List<? extends List<?>> valuesByKey, LongConsumer out) {
    if (valuesByKey.size() == 1) {
      for (Object value : valuesByKey.get(0)) {
        ValueHash.probeAll(value, out);
      }
      return true;
    }
    Refs[] hashes = new Refs[valuesByKey.size()];
    for (int i = 0; i < hashes.length; i++) {
      hashes[i] = new Refs();
      probe(List.of(valuesByKey.get(i)), hashes[i]::add);
    }
    double combinations = combinations(hashes);
    if (combinations > 0 && combinations <= MAX_PROBES) {
      out.accept(OVERFLOW);
      combine(hashes, 0, 0, out);
    }
    return combinations <= MAX_PROBES;
  }

  private static double combinations(Refs[] hashes) {
    double product = 1;
    for (Refs ofKey : hashes) {
      product *= ofKey.size();
    }
    return product;
  }

  private static void combine(Refs[] hashes, int key, long before, LongConsumer out) {
    for (int i = 0; i < hashes[key].size(); i++) {
      long hash = key == 0 ? hashes[key].get(i) : ValueHash.ofPair(before, hashes[key].get(i));
      if (key == hashes.length - 1) {
        out.accept(hash);
      } else {
        combine(hashes, key + 1, hash, out);
      }
    }
  }
}
