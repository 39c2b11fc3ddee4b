package io.tendrilgraph.store.buffer;

import io.tendrilgraph.store.read.Refs;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A node of a persistent, insert-only B+tree that holds a sorted set of pairs of longs. */
final class PairTree {
  static final PairTree EMPTY = new PairTree(new Object(), new long[0], null);

  private static final int MAX_SIZE = 64;

  private final Object owner;

  /** A leaf's pairs, or the least pair of each child. The first child's is never consulted. */
  private long[] pairs;

  private final PairTree @Nullable [] children;
  private int size;
  private int count;

  private PairTree(Object owner, long[] pairs, PairTree @Nullable [] children) {
    this.owner = owner;
    this.pairs = pairs;
    this.children = children;
  }

  /** How many pairs the tree holds. */
  int count() {
    return count;
  }

  /** The root of a tree that also holds this pair. */
  PairTree with(Object editor, long first, long second) {
    PairTree left = editable(editor);
    PairTree right = left.insert(first, second);
    if (right == null) {
      return left;
    }
    PairTree root = new PairTree(editor, new long[4], new PairTree[MAX_SIZE]);
    root.insertChild(0, left);
    root.insertChild(1, right);
    root.count = left.count + right.count;
    return root;
  }

  /** How many pairs have a first number below {@code first}. */
  int rank(long first) {
    int place = placeAfter(first, -1);
    if (children == null) {
      return place;
    }
    int rank = children[place - 1].rank(first);
    for (int i = 0; i < place - 1; i++) {
      rank += children[i].count;
    }
    return rank;
  }

  /**
   * Appends up to {@code max} pairs in order, from ({@code first}, {@code second}) on and while the
   * first number is at most {@code to}.
   *
   * @return how many
   */
  int collect(
      long first, long second, long to, int max, @Nullable Refs firsts, @Nullable Refs seconds) {
    int place = placeAfter(first, second - 1);
    int taken = 0;
    if (children != null) {
      taken = children[place - 1].collect(first, second, to, max, firsts, seconds);
    }
    for (int i = place; i < size && taken < max && pairs[2 * i] <= to; i++) {
      if (children != null) {
        taken += children[i].collect(first, second, to, max - taken, firsts, seconds);
        continue;
      }
      if (firsts != null) {
        firsts.add(pairs[2 * i]);
      }
      if (seconds != null) {
        seconds.add(pairs[2 * i + 1]);
      }
      taken++;
    }
    return taken;
  }

  private PairTree editable(Object editor) {
    if (owner == editor) {
      return this;
    }
    PairTree copy =
        new PairTree(
            editor, Arrays.copyOf(pairs, 2 * size + 2), children == null ? null : children.clone());
    copy.size = size;
    copy.count = count;
    return copy;
  }

  /** Returns the new right sibling if this node had to split. */
  private @Nullable PairTree insert(long first, long second) {
    int place = placeAfter(first, second);
    if (children != null) {
      PairTree child = children[place - 1].editable(owner);
      children[place - 1] = child;
      count -= child.count;
      PairTree sibling = child.insert(first, second);
      count += child.count;
      if (sibling != null) {
        count += sibling.count;
        insertChild(place, sibling);
      }
    } else if (place == 0 || pairs[2 * place - 2] != first || pairs[2 * place - 1] != second) {
      insertPair(place, first, second);
      count++;
    }
    return size == MAX_SIZE ? split() : null;
  }

  private void insertChild(int place, PairTree child) {
    PairTree[] slots = Objects.requireNonNull(children);
    System.arraycopy(slots, place, slots, place + 1, size - place);
    slots[place] = child;
    insertPair(place, child.pairs[0], child.pairs[1]);
  }

  private void insertPair(int place, long first, long second) {
    if (2 * size == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * Math.min(MAX_SIZE, 2 * size));
    }
    System.arraycopy(pairs, 2 * place, pairs, 2 * place + 2, 2 * (size - place));
    pairs[2 * place] = first;
    pairs[2 * place + 1] = second;
    size++;
  }

  private PairTree split() {
    size = MAX_SIZE / 2;
    PairTree right =
        new PairTree(
            owner,
            Arrays.copyOfRange(pairs, 2 * size, 2 * MAX_SIZE),
            children == null ? null : Arrays.copyOfRange(children, size, size + MAX_SIZE));
    right.size = size;
    pairs = Arrays.copyOf(pairs, 2 * size);
    if (children == null) {
      right.count = size;
    } else {
      for (int i = size; i < MAX_SIZE; i++) {
        right.count += children[i].count;
      }
      Arrays.fill(children, size, MAX_SIZE, null);
    }
    count -= right.count;
    return right;
  }

  /** The place of the first pair above the given one; at least 1 in an inner node. */
  private int placeAfter(long first, long second) {
    int low = children == null ? 0 : 1;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      long found = pairs[2 * middle];
      if (found < first || (found == first && pairs[2 * middle + 1] <= second)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
