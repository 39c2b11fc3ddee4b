package io.tendrilgraph.store.buffer;

import io.tendrilgraph.store.layer.Keys;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** A persistent map from refs to values. Entries are never removed. */
final class RefTrie<V> {
  private static final int BITS = 5;
  private static final int WIDTH = 1 << BITS;
  private static final int NODE_WEIGHT = 16 + 4 * (WIDTH + 2);

  /** A node is its children or values, followed by its owner. */
  private static final int OWNER = WIDTH;

  private static final Object[] EMPTY = new Object[WIDTH + 1];

  private final Object owner;
  private Object[] root = EMPTY;
  private int shift;
  private long nodes;

  RefTrie(Object owner) {
    this.owner = owner;
  }

  RefTrie<V> fork(Object newOwner) {
    RefTrie<V> fork = new RefTrie<>(newOwner);
    fork.root = root;
    fork.shift = shift;
    fork.nodes = nodes;
    return fork;
  }

  /** Roughly the bytes of heap that the nodes take. */
  long weight() {
    return nodes * NODE_WEIGHT;
  }

  @SuppressWarnings("unchecked") // Leaves hold only what put was given.
  @Nullable V get(long ref) {
    return (V) leaf(ref)[slot(ref, 0)];
  }

  @SuppressWarnings("unchecked") // As for get.
  void forEachInPage(long page, ObjLongConsumer<V> visitor) {
    for (long first = page << Keys.PAGE_BITS; first >>> Keys.PAGE_BITS == page; first += WIDTH) {
      Object[] leaf = leaf(first);
      for (int slot = 0; slot < WIDTH; slot++) {
        if (leaf[slot] != null) {
          visitor.accept((V) leaf[slot], first + slot);
        }
      }
    }
  }

  /** The node that would hold a ref's value, or an empty one. */
  private Object[] leaf(long ref) {
    if (ref >>> shift >= WIDTH || ref < 0) {
      return EMPTY;
    }
    Object[] node = root;
    for (int level = shift; level > 0; level -= BITS) {
      node = (Object[]) node[slot(ref, level)];
      if (node == null) {
        return EMPTY;
      }
    }
    return node;
  }

  /** Returns the value that was there. */
  @SuppressWarnings("unchecked") // As for get.
  @Nullable V put(long ref, V value) {
    while (ref >>> shift >= WIDTH) {
      if (root != EMPTY) {
        Object[] parent = editable(null);
        parent[0] = root;
        root = parent;
      }
      shift += BITS;
    }
    root = editable(root);
    Object[] node = root;
    for (int level = shift; level > 0; level -= BITS) {
      Object[] found = (Object[]) node[slot(ref, level)];
      Object[] child = editable(found);
      // Storing a reference, even the same one, makes work for the garbage collector.
      if (child != found) {
        node[slot(ref, level)] = child;
      }
      node = child;
    }
    V old = (V) node[slot(ref, 0)];
    node[slot(ref, 0)] = value;
    return old;
  }

  /** The first page from {@code page} on that has an entry, or {@link Keys#NO_PAGE}. */
  long nextPage(long page) {
    long from = page << Keys.PAGE_BITS;
    long ref = from >>> shift >= WIDTH ? -1 : next(root, shift, from);
    return ref < 0 ? Keys.NO_PAGE : ref >>> Keys.PAGE_BITS;
  }

  private static long next(Object[] node, int level, long from) {
    long start = from;
    for (int slot = slot(from, level); slot < WIDTH; slot++) {
      if (node[slot] != null) {
        long found = level == 0 ? start : next((Object[]) node[slot], level - BITS, start);
        if (found >= 0) {
          return found;
        }
      }
      start = ((start >>> level) + 1) << level;
    }
    return -1;
  }

  /** Visits the entries that {@code other} does not have. Shared nodes are skipped. */
  void forEachNotIn(RefTrie<V> other, ObjLongConsumer<V> visitor) {
    Object[] otherRoot = other.shift > shift ? EMPTY : other.root;
    for (int level = other.shift; level < shift; level += BITS) {
      Object[] parent = new Object[WIDTH];
      parent[0] = otherRoot;
      otherRoot = parent;
    }
    forEachNotIn(root, otherRoot, shift, 0, visitor);
  }

  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // As for get; sharing is by identity.
  private void forEachNotIn(
      Object[] node, Object[] other, int level, long first, ObjLongConsumer<V> visitor) {
    for (int slot = 0; slot < WIDTH; slot++) {
      if (node[slot] == null || node[slot] == other[slot]) {
        continue;
      }
      long ref = first | (long) slot << level;
      if (level == 0) {
        visitor.accept((V) node[slot], ref);
      } else {
        Object[] otherChild = other[slot] == null ? EMPTY : (Object[]) other[slot];
        forEachNotIn((Object[]) node[slot], otherChild, level - BITS, ref, visitor);
      }
    }
  }

  private Object[] editable(Object @Nullable [] node) {
    if (node != null && node[OWNER] == owner) {
      return node;
    }
    if (node == null) {
      nodes++;
    }
    Object[] copy = node == null ? new Object[WIDTH + 1] : node.clone();
    copy[OWNER] = owner;
    return copy;
  }

  private static int slot(long ref, int level) {
    return (int) (ref >>> level) & (WIDTH - 1);
  }
}
