package io.tendrilgraph.store.buffer;

/** One side of a buffer's adjacency: the entries each vertex gained, and which lost any. */
final class BufferedEdges {
  private static final int TREE_WEIGHT = 48;
  private static final int ENTRY_WEIGHT = 20;

  private final Object owner;

  /** Has a tree, if an empty one, for each vertex that gained or lost edges. */
  private final RefTrie<PairTree> entries;

  private final RefTrie<Boolean> losers;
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
    BufferedEdges fork = new BufferedEdges(newOwner, entries.fork(newOwner), losers.fork(newOwner));
    fork.treeWeight = treeWeight;
    return fork;
  }

  void add(long vertex, long key, long neighbour) {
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
    PairTree tree = entries.get(vertex);
    return tree == null ? PairTree.EMPTY : tree;
  }

  boolean touches(long vertex) {
    return entries.get(vertex) != null;
  }

  boolean lost(long vertex) {
    return losers.get(vertex) != null;
  }

  long nextPage(long page) {
    return entries.nextPage(page);
  }

  long weight() {
    return treeWeight + entries.weight() + losers.weight();
  }
}
