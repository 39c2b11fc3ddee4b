package io.tendrilgraph.store.buffer;

import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.longs.LongArrays;
import org.jspecify.annotations.Nullable;

/** One side of a buffer's adjacency: the entries each vertex gained, and which lost any. */
final class BufferedEdges {
  private static final int TREE_WEIGHT = 48;
  private static final int ENTRY_WEIGHT = 20;

  private static final int PLACE_BITS = 14;
  private static final int MOST_PENDING = 1 << PLACE_BITS;

  private static final class Pending {
    private final Refs vertices = new Refs();
    private final Refs keys = new Refs();
    private final Refs neighbours = new Refs();
  }

  private final Object owner;

  /** Has a tree, perhaps empty, for each vertex that gained or lost edges. */
  private final RefTrie<PairTree> entries;

  private final RefTrie<Boolean> losers;

  /**
   * Entries not yet in the trees. Adding many in the order of their vertices walks the trie once,
   * where adding each as it comes would miss the processor's cache at every level.
   */
  private @Nullable Pending pending;

  private long treeWeight;

  BufferedEdges(Object owner) {
    this(owner, new RefTrie<>(owner), new RefTrie<>(owner));
  }

  private BufferedEdges(Object owner, RefTrie<PairTree> entries, RefTrie<Boolean> losers) {
    this.owner = owner;
    this.entries = entries;
    this.losers = losers;
  }

  BufferedEdges fork(Object newOwner) {
    settle();
    BufferedEdges fork = new BufferedEdges(newOwner, entries.fork(newOwner), losers.fork(newOwner));
    fork.treeWeight = treeWeight;
    return fork;
  }

  void add(long vertex, long key, long neighbour) {
    if (pending == null) {
      pending = new Pending();
    }
    pending.vertices.add(vertex);
    pending.keys.add(key);
    pending.neighbours.add(neighbour);
    if (pending.vertices.size() == MOST_PENDING) {
      settle();
    }
  }

  /** Puts the pending entries in the trees. After that, reading changes nothing. */
  void settle() {
    Pending added = pending;
    if (added == null) {
      return;
    }
    pending = null;
    // Each long packs a vertex's ref and the entry's index, so a primitive sort is enough.
    long[] order = new long[added.vertices.size()];
    for (int i = 0; i < order.length; i++) {
      order[i] = added.vertices.get(i) << PLACE_BITS | i;
    }
    LongArrays.unstableSort(order);
    for (long entry : order) {
      int place = (int) entry & (MOST_PENDING - 1);
      insert(entry >>> PLACE_BITS, added.keys.get(place), added.neighbours.get(place));
    }
  }

  private void insert(long vertex, long key, long neighbour) {
    PairTree before = of(vertex);
    treeWeight += before.count() == 0 ? TREE_WEIGHT + ENTRY_WEIGHT : ENTRY_WEIGHT;
    PairTree after = before.with(owner, key, neighbour);
    if (after != before) {
      entries.put(vertex, after);
    }
  }

  void flagLoss(long vertex) {
    losers.put(vertex, true);
    if (!touches(vertex)) {
      entries.put(vertex, PairTree.EMPTY);
    }
  }

  PairTree of(long vertex) {
    settle();
    PairTree tree = entries.get(vertex);
    return tree == null ? PairTree.EMPTY : tree;
  }

  boolean touches(long vertex) {
    settle();
    return entries.get(vertex) != null;
  }

  boolean lost(long vertex) {
    return losers.get(vertex) != null;
  }

  long nextPage(long page) {
    settle();
    return entries.nextPage(page);
  }

  long weight() {
    return (pending == null ? 0 : (long) pending.vertices.size() * (TREE_WEIGHT + ENTRY_WEIGHT))
        + treeWeight
        + entries.weight()
        + losers.weight();
  }
}
