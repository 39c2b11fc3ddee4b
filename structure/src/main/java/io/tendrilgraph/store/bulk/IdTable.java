package io.tendrilgraph.store.bulk;

import io.tendrilgraph.store.codec.ByteSink;
import io.tendrilgraph.store.codec.StoredValues;
import io.tendrilgraph.store.disk.ScratchMemory;
import io.tendrilgraph.store.layer.Keys;
import io.tendrilgraph.store.read.GraphReader;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Maps the ids that a load has seen to refs: a hash table of slots that point into a list of
 * entries. An entry is its ref, its length, and the words of its id's stored form.
 */
final class IdTable {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** A slot holds the high bits of a hash and, in these low bits, the offset of an entry. */
  private static final long PLACE_MASK = (1L << 40) - 1;

  /**
   * The largest length that fits above the ref in an entry's first word. A greater one takes a word
   * of its own.
   */
  private static final int LONG_ENTRY = (1 << (Long.SIZE - Keys.REF_BITS)) - 1;

  /** How many ids are looked up together: few enough that what they read stays in the caches. */
  private static final int HANDFUL = 128;

  private final BigLongArray slots;
  private final BigLongArray entries;
  private long capacity;
  private long size;

  /** Offsets start above zero, which marks a free slot. */
  private long nextPlace = 1;

  /**
   * An initial run of consecutive ids with consecutive refs is stored as a range, with no entries.
   */
  private long runFirstId;

  private long runFirstRef;
  private long runLength;

  /** The current batch of ids: their words, their end offsets and their hashes. */
  private final Refs words = new Refs();

  private final IntArrayList ends = new IntArrayList();
  private final Refs hashes = new Refs();
  private final ByteSink encoded = new ByteSink();
  private final long[] fetched = new long[HANDFUL];

  IdTable(ScratchMemory memory) {
    slots = new BigLongArray(memory);
    entries = new BigLongArray(memory);
  }

  /** An id's ref, or {@link GraphReader#NONE}. */
  long find(Object id) {
    long ref = findInRun(id);
    if (ref != GraphReader.NONE || size == 0) {
      return ref;
    }
    clearHand();
    take(id);
    return probe(0);
  }

  /** As {@link #find} for many ids. */
  long[] findAll(Object[] ids) {
    long[] refs = new long[ids.length];
    for (int from = 0; from < ids.length; from += HANDFUL) {
      int count = Math.min(HANDFUL, ids.length - from);
      if (size > 0) {
        clearHand();
        for (int i = 0; i < count; i++) {
          take(ids[from + i]);
        }
        fetch();
      }
      for (int i = 0; i < count; i++) {
        long ref = findInRun(ids[from + i]);
        refs[from + i] = ref != GraphReader.NONE || size == 0 ? ref : probe(i);
      }
    }
    return refs;
  }

  /**
   * Prefetches the slots and entries for the current batch, in loops whose cache misses overlap.
   */
  private void fetch() {
    int count = hashes.size();
    for (int i = 0; i < count; i++) {
      fetched[i] = slots.get(hashes.get(i) & (capacity - 1));
    }
    for (int i = 0; i < count; i++) {
      long hash = hashes.get(i);
      for (long index = hash + 1; fetched[i] != 0 && !isTagged(fetched[i], hash); index++) {
        fetched[i] = slots.get(index & (capacity - 1));
      }
    }
    for (int i = 0; i < count; i++) {
      long place = fetched[i] & PLACE_MASK;
      fetched[i] = entries.get(place) + entries.get(place + 2);
    }
  }

  private static boolean isTagged(long slot, long hash) {
    return ((slot ^ hash) & ~PLACE_MASK) == 0;
  }

  /** Adds an id, which must not be present. */
  void add(Object id, long ref) throws IOException {
    if (id instanceof Long number && extendRun(number, ref)) {
      return;
    }
    if (2 * size >= capacity) {
      grow();
    }
    clearHand();
    take(id);
    long place = nextPlace;
    entries.extendTo(place + 2 + words.size());
    entries.set(nextPlace++, (long) Math.min(words.size(), LONG_ENTRY) << Keys.REF_BITS | ref);
    if (words.size() >= LONG_ENTRY) {
      entries.set(nextPlace++, words.size());
    }
    for (int i = 0; i < words.size(); i++) {
      entries.set(nextPlace++, words.get(i));
    }
    link(hashes.get(0), place);
    size++;
  }

  private long findInRun(Object id) {
    return id instanceof Long number && Long.compareUnsigned(number - runFirstId, runLength) < 0
        ? runFirstRef + (number - runFirstId)
        : GraphReader.NONE;
  }

  private boolean extendRun(long id, long ref) {
    if (runLength == 0) {
      runFirstId = id;
      runFirstRef = ref;
    } else if (id != runFirstId + runLength || ref != runFirstRef + runLength) {
      return false;
    }
    runLength++;
    return true;
  }

  private void clearHand() {
    words.clear();
    ends.clear();
    hashes.clear();
  }

  private void take(Object id) {
    encoded.clear();
    StoredValues.write(encoded, id);
    int length = encoded.size();
    encoded.putLong(0);
    long hash = 0;
    for (int at = 0; at < length; at += Long.BYTES) {
      long word = (long) WORDS.get(encoded.array(), at);
      words.add(word);
      hash = combine(hash, word);
    }
    ends.add(words.size());
    hashes.add(hash);
  }

  private static long combine(long hash, long word) {
    return HashCommon.murmurHash3(hash + word);
  }

  private long probe(int inHand) {
    long hash = hashes.get(inHand);
    for (long index = hash; ; index++) {
      long slot = slots.get(index & (capacity - 1));
      if (slot == 0) {
        return GraphReader.NONE;
      }
      if (isTagged(slot, hash)) {
        long head = entries.get(slot & PLACE_MASK);
        if (matches(inHand, firstWord(slot & PLACE_MASK, head))) {
          return head & Keys.MAX_REF;
        }
      }
    }
  }

  private static long firstWord(long place, long head) {
    return place + (head >>> Keys.REF_BITS == LONG_ENTRY ? 2 : 1);
  }

  /** No stored form begins with another, so unequal ids differ before either ends. */
  private boolean matches(int inHand, long firstWord) {
    int start = inHand == 0 ? 0 : ends.getInt(inHand - 1);
    for (int i = start; i < ends.getInt(inHand); i++) {
      if (entries.get(firstWord + i - start) != words.get(i)) {
        return false;
      }
    }
    return true;
  }

  private void link(long hash, long place) {
    long index = hash & (capacity - 1);
    while (slots.get(index) != 0) {
      index = (index + 1) & (capacity - 1);
    }
    slots.set(index, (hash & ~PLACE_MASK) | place);
  }

  private void grow() throws IOException {
    capacity = Math.max(1 << ScratchMemory.CHUNK_BITS, 2 * capacity);
    slots.zero();
    slots.extendTo(capacity);
    for (long place = 1; place < nextPlace; ) {
      long head = entries.get(place);
      long first = firstWord(place, head);
      long end = first + (first == place + 1 ? head >>> Keys.REF_BITS : entries.get(place + 1));
      long hash = 0;
      for (long at = first; at < end; at++) {
        hash = combine(hash, entries.get(at));
      }
      link(hash, place);
      place = end;
    }
  }
}
