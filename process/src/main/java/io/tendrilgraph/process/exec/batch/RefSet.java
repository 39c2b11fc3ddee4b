package io.tendrilgraph.process.exec.batch;

import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A set of refs: a hash set while it is sparse, and a bit set once that is cheaper. */
public final class RefSet {
  /** A bit set of up to this many words is cheaper to make than a hash set is to use. */
  private static final int SMALL_WORDS = 512;

  /** Clearing this many words costs about as much as hashing one ref. */
  private static final int WORDS_PER_REF = 128;

  private static final long[] NO_BITS = {};

  private final int words;
  private long[] bits = NO_BITS;
  private @Nullable LongOpenHashSet hashed;

  /** For refs mostly below {@code limit}. */
  public RefSet(long limit) {
    words = (int) Math.min(Integer.MAX_VALUE - 8, (limit >>> 6) + 1);
  }

  /** Returns whether the ref is new. */
  public boolean add(long ref) {
    long word = ref >>> 6;
    long[] dense = bits;
    if (word >= dense.length) {
      return addSparse(ref);
    }
    long before = dense[(int) word];
    long after = before | 1L << ref;
    dense[(int) word] = after;
    return before != after;
  }

  public boolean contains(long ref) {
    long word = ref >>> 6;
    return word < bits.length
        ? (bits[(int) word] >>> ref & 1) != 0
        : hashed != null && hashed.contains(ref);
  }

  /** Adds refs, and leaves in their list only those that were new. */
  public void keepNew(Refs refs) {
    refs.resize(keepNew(refs.array(), refs.size()));
  }

  /**
   * Adds the first {@code size} refs, moves the new ones to the front, and returns their number.
   */
  int keepNew(long[] refs, int size) {
    int absent = keepAbsent(refs, size);
    int kept = 0;
    for (int i = 0; i < absent; i++) {
      long ref = refs[i];
      refs[kept] = ref;
      kept += add(ref) ? 1 : 0;
    }
    return kept;
  }

  /**
   * Most refs of a later hop have been seen. Reading their bits is several times as quick as
   * setting them, where each write to a word waits for the one before.
   */
  private int keepAbsent(long[] refs, int size) {
    long[] dense = bits;
    int kept = 0;
    for (int i = 0; i < size; i++) {
      long ref = refs[i];
      long word = ref >>> 6;
      refs[kept] = ref;
      kept += word < dense.length ? (int) (~dense[(int) word] >>> ref) & 1 : 1;
    }
    return kept;
  }

  private boolean addSparse(long ref) {
    if (bits.length == 0
        && (words <= SMALL_WORDS || (hashed != null && hashed.size() > words / WORDS_PER_REF))) {
      LongOpenHashSet sparse = hashed;
      hashed = null;
      bits = new long[words];
      if (sparse != null) {
        sparse.forEach(this::add);
      }
      return add(ref);
    }
    if (hashed == null) {
      hashed = new LongOpenHashSet();
    }
    return hashed.add(ref);
  }

  public void clear() {
    hashed = null;
    if (bits.length > SMALL_WORDS) {
      bits = NO_BITS;
    } else {
      Arrays.fill(bits, 0);
    }
  }

  public long bytes() {
    return 8L * bits.length + (hashed == null ? 0 : 16L * hashed.size());
  }
}
