package io.tendrilgraph.process.row;

import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.Refs;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A batch of rows, by column: a {@linkplain Cells cell}, a bulk, and, only once some row needs
 * them, a value and a {@link Trail}.
 */
public final class Rows {
  private static final int FIRST_CAPACITY = 4;
  private static final int BYTES_PER_ROW = 16;
  private static final int BYTES_PER_TRAIL = 48;
  private static final int BYTES_PER_VALUE = 96;

  private long[] cells = new long[FIRST_CAPACITY];
  private long[] bulks = new long[FIRST_CAPACITY];
  private @Nullable Object @Nullable [] values;
  private @Nullable Trail @Nullable [] trails;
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
    return bulks[row];
  }

  public @Nullable Object value(int row) {
    return values == null ? null : values[row];
  }

  public @Nullable Trail trail(int row) {
    return trails == null ? null : trails[row];
  }

  public void setBulk(int row, long bulk) {
    bulks[row] = bulk;
  }

  public void setTrail(int row, @Nullable Trail trail) {
    if (trails == null) {
      if (trail == null) {
        return;
      }
      trails = new Trail[cells.length];
    }
    trails[row] = trail;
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

  public void set(int row, long cell, @Nullable Object value, long bulk, @Nullable Trail trail) {
    cells[row] = cell;
    bulks[row] = bulk;
    setValue(row, value);
    setTrail(row, trail);
  }

  public void add(long cell, @Nullable Object value, long bulk, @Nullable Trail trail) {
    reserve(1);
    set(size++, cell, value, bulk, trail);
  }

  public void add(Rows from, int row) {
    add(from.cells[row], from.value(row), from.bulks[row], from.trail(row));
  }

  public void addAll(Rows from) {
    reserve(from.size);
    if (values == null && trails == null && from.values == null && from.trails == null) {
      System.arraycopy(from.cells, 0, cells, size, from.size);
      System.arraycopy(from.bulks, 0, bulks, size, from.size);
      size += from.size;
      return;
    }
    for (int row = 0; row < from.size; row++) {
      add(from, row);
    }
  }

  /** Adds a row for each of {@code refs}, all with one bulk and one trail. */
  public void addElements(ElementKind kind, Refs refs, long bulk, @Nullable Trail trail) {
    int count = refs.size();
    reserve(count);
    long[] from = refs.array();
    long mark = Cells.of(kind, 0);
    for (int i = 0; i < count; i++) {
      cells[size + i] = from[i] | mark;
      bulks[size + i] = bulk;
    }
    if (values != null) {
      Arrays.fill(values, size, size + count, null);
    }
    if (trail != null || trails != null) {
      for (int i = 0; i < count; i++) {
        setTrail(size + i, trail);
      }
    }
    size += count;
  }

  /** Moves a row down over one that was dropped. {@link #truncate} ends a run of such moves. */
  public void keep(int row, int at) {
    cells[at] = cells[row];
    bulks[at] = bulks[row];
    if (values != null) {
      values[at] = values[row];
    }
    if (trails != null) {
      trails[at] = trails[row];
    }
  }

  public void truncate(int newSize) {
    size = newSize;
  }

  public void clear() {
    size = 0;
  }

  /** This batch, or null for an empty one, as an operator returns it. */
  public @Nullable Rows orNull() {
    return size == 0 ? null : this;
  }

  /** An estimate of the heap that the rows hold. */
  public long bytes() {
    return (long) cells.length * BYTES_PER_ROW
        + (long) size
            * ((trails == null ? 0 : BYTES_PER_TRAIL) + (values == null ? 0 : BYTES_PER_VALUE));
  }

  private void reserve(int count) {
    if (size + count > cells.length) {
      grow(Math.max(size + count, cells.length * 2));
    }
  }

  private void grow(int capacity) {
    cells = Arrays.copyOf(cells, capacity);
    bulks = Arrays.copyOf(bulks, capacity);
    if (values != null) {
      values = Arrays.copyOf(values, capacity);
    }
    if (trails != null) {
      trails = Arrays.copyOf(trails, capacity);
    }
  }
}
