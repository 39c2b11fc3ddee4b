package io.tendrilgraph.process.exec.batch;

import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.Refs;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A batch of rows, by column: a {@linkplain Cells cell} and, only once some row needs them, a bulk
 * other than one, a value and a {@link PathNode}.
 */
public final class Batch {
  public static final int BYTES_PER_PATH_NODE = 48;

  private static final int FIRST_CAPACITY = 8;

  /** Up to here a batch grows in long strides, since most end up a few hundred rows long. */
  private static final int QUICK_GROWTH = 256;

  private static final int BYTES_PER_ROW = 16;

  private static final int BYTES_PER_VALUE = 96;

  private long[] cells = new long[FIRST_CAPACITY];
  private long @Nullable [] bulks;
  private @Nullable Object @Nullable [] values;
  private @Nullable PathNode @Nullable [] paths;
  private int size;

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public long cell(int row) {
    return cells[row];
  }

  public long bulk(int row) {
    return bulks == null ? 1 : bulks[row];
  }

  /** The number of rows, counted by bulk. */
  public long totalBulk() {
    if (bulks == null) {
      return size;
    }
    long total = 0;
    for (int row = 0; row < size; row++) {
      total = Bulks.add(total, bulks[row]);
    }
    return total;
  }

  public @Nullable Object value(int row) {
    return values == null ? null : values[row];
  }

  public @Nullable PathNode path(int row) {
    return paths == null ? null : paths[row];
  }

  public void setBulk(int row, long bulk) {
    if (bulks == null) {
      if (bulk == 1) {
        return;
      }
      bulks = new long[cells.length];
      Arrays.fill(bulks, 1);
    }
    bulks[row] = bulk;
  }

  public void setPath(int row, @Nullable PathNode path) {
    if (paths == null) {
      if (path == null) {
        return;
      }
      paths = new PathNode[cells.length];
    }
    paths[row] = path;
  }

  private void setValue(int row, @Nullable Object value) {
    if (values == null) {
      if (value == null) {
        return;
      }
      values = new Object[cells.length];
    }
    values[row] = value;
  }

  public void set(int row, long cell, @Nullable Object value, long bulk, @Nullable PathNode path) {
    cells[row] = cell;
    setBulk(row, bulk);
    setValue(row, value);
    setPath(row, path);
  }

  public void add(long cell, @Nullable Object value, long bulk, @Nullable PathNode path) {
    reserve(1);
    set(size++, cell, value, bulk, path);
  }

  public void add(Batch from, int row) {
    add(from.cells[row], from.value(row), from.bulk(row), from.path(row));
  }

  public void addAll(Batch from) {
    reserve(from.size);
    if (isPlain() && from.isPlain()) {
      System.arraycopy(from.cells, 0, cells, size, from.size);
      size += from.size;
      return;
    }
    for (int row = 0; row < from.size; row++) {
      add(from, row);
    }
  }

  /** Adds the rows whose mark is {@code wanted}. */
  public void addMarked(Batch from, boolean[] marks, boolean wanted) {
    reserve(from.size);
    if (isPlain() && from.isPlain()) {
      int end = size;
      for (int row = 0; row < from.size; row++) {
        cells[end] = from.cells[row];
        end += marks[row] == wanted ? 1 : 0;
      }
      size = end;
      return;
    }
    for (int row = 0; row < from.size; row++) {
      if (marks[row] == wanted) {
        add(from, row);
      }
    }
  }

  /** Adds a row for each of {@code refs}, all with one bulk and one path. */
  public void addElements(ElementKind kind, Refs refs, long bulk, @Nullable PathNode path) {
    int count = refs.size();
    reserve(count);
    long[] from = refs.array();
    long mark = Cells.of(kind, 0);
    for (int i = 0; i < count; i++) {
      cells[size + i] = from[i] | mark;
    }
    if (count > 0) {
      // These make the columns, if need be.
      setBulk(size, bulk);
      setPath(size, path);
    }
    if (bulks != null) {
      Arrays.fill(bulks, size, size + count, bulk);
    }
    if (values != null) {
      Arrays.fill(values, size, size + count, null);
    }
    if (paths != null) {
      Arrays.fill(paths, size, size + count, path);
    }
    size += count;
  }

  /**
   * Puts the rows' refs in {@code out} and returns their kind, or null unless they have one kind.
   */
  public @Nullable ElementKind copyRefs(Refs out) {
    out.clear();
    long[] refs = out.reserve(size);
    long differing = 0;
    for (int row = 0; row < size; row++) {
      differing |= cells[row] ^ cells[0];
      refs[row] = Cells.ref(cells[row]);
    }
    out.resize(size);
    return (size == 0 || cells[0] == Cells.VALUE || differing >>> 62 != 0)
        ? null
        : Cells.kind(cells[0]);
  }

  /** Whether every row stands on a vertex whose ref is below a bound. */
  public boolean areVerticesBelow(long bound) {
    long outside = 0;
    for (int row = 0; row < size; row++) {
      outside |= cells[row] | (bound - 1 - cells[row]);
    }
    return outside >= 0;
  }

  /** Moves a row down over one that was dropped. {@link #truncate} ends a run of such moves. */
  public void keep(int row, int at) {
    cells[at] = cells[row];
    if (bulks != null) {
      bulks[at] = bulks[row];
    }
    if (values != null) {
      values[at] = values[row];
    }
    if (paths != null) {
      paths[at] = paths[row];
    }
  }

  /** Keeps the rows that are marked. */
  public void keep(boolean[] marked) {
    int kept = 0;
    if (isPlain()) {
      long[] column = cells;
      for (int row = 0; row < size; row++) {
        // Moving every row spares a branch that no processor can predict.

        column[kept] = column[row];
        kept += marked[row] ? 1 : 0;
      }
      size = kept;
      return;
    }
    for (int row = 0; row < size; row++) {
      if (marked[row]) {
        keep(row, kept++);
      }
    }
    size = kept;
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  public void clear() {
    size = 0;
  }

  /** This batch, or null for an empty one, as an operator returns it. */
  public @Nullable Batch orNull() {
    return size == 0 ? null : this;
  }

  /** An estimate of the heap that the rows hold. */
  public long bytes() {
    return (long) cells.length * BYTES_PER_ROW
        + (long) size
            * ((paths == null ? 0 : BYTES_PER_PATH_NODE) + (values == null ? 0 : BYTES_PER_VALUE));
  }

  private boolean isPlain() {
    return bulks == null && values == null && paths == null;
  }

  private void reserve(int count) {
    if (size + count > cells.length) {
      grow(Math.max(size + count, cells.length * (cells.length < QUICK_GROWTH ? 4 : 2)));
    }
  }

  private void grow(int capacity) {
    cells = Arrays.copyOf(cells, capacity);
    if (bulks != null) {
      bulks = Arrays.copyOf(bulks, capacity);
    }
    if (values != null) {
      values = Arrays.copyOf(values, capacity);
    }
    if (paths != null) {
      paths = Arrays.copyOf(paths, capacity);
    }
  }
}
