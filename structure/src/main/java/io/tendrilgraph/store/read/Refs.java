package io.tendrilgraph.store.read;

import java.util.Arrays;

/** A growable array of refs that page decoders and operators fill in place. */
public final class Refs {
  private long[] array = new long[8];
  private int size;

  /** The backing array; valid up to {@link #size()}, and until the next call that grows it. */
  public long[] array() {
    return array;
  }

  public int size() {
    return size;
  }

  public long get(int index) {
    return array[index];
  }

  public void add(long ref) {
    reserve(1)[size++] = ref;
  }

  /** Makes room for {@code count} more refs and returns the array to write them to. */
  public long[] reserve(int count) {
    if (size + count > array.length) {
      array = Arrays.copyOf(array, Math.max(size + count, array.length * 2));
    }
    return array;
  }

  /** Cuts the list short, or extends it over refs written after {@link #reserve}. */
  public void resize(int newSize) {
    size = newSize;
  }

  public void clear() {
    size = 0;
  }

  /** Sorts the refs, and drops repeats and those above {@code max}. */
  public void sortDistinct(long max) {
    Arrays.sort(array, 0, size);
    int kept = 0;
    for (int i = 0; i < size && array[i] <= max; i++) {
      if (kept == 0 || array[kept - 1] != array[i]) {
        array[kept++] = array[i];
      }
    }
    size = kept;
  }
}
