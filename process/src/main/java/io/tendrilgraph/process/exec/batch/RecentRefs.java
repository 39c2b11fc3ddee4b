package io.tendrilgraph.process.exec.batch;

import it.unimi.dsi.fastutil.HashCommon;

/** A set of refs that is cleared in constant time: entries with an older stamp count as free. */
public final class RecentRefs {
  private long[] refs = new long[64];
  private long[] stamps = new long[64];
  private long now = 1;
  private int size;

  /** Returns whether the ref is new since the last clear. */
  public boolean add(long ref) {
    int mask = refs.length - 1;
    int slot = (int) HashCommon.mix(ref) & mask;
    for (; stamps[slot] == now; slot = (slot + 1) & mask) {
      if (refs[slot] == ref) {
        return false;
      }
    }
    refs[slot] = ref;
    stamps[slot] = now;
    if (++size * 4 > refs.length) {
      grow();
    }
    return true;
  }

  public void clear() {
    now++;
    size = 0;
  }

  private void grow() {
    long[] oldRefs = refs;
    long[] oldStamps = stamps;
    refs = new long[oldRefs.length * 2];
    stamps = new long[refs.length];
    size = 0;
    for (int slot = 0; slot < oldRefs.length; slot++) {
      if (oldStamps[slot] == now) {
        add(oldRefs[slot]);
      }
    }
  }
}
