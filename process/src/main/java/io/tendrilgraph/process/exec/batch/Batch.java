package io.tendrilgraph.process.exec.batch;

import io.tendrilgraph.process.value.Bulks;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.PathNode;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.Refs;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Rows, stored by column. Every row has a {@linkplain Cells cell}, which holds its current element.
 * The other columns exist only once some row needs them: bulks other than one, values, and paths.
 */
public final class Batch {
  public static final int BYTES_PER_PATH_NODE = 48;

  private static final int FIRST_CAPACITY = 8;

  /** Below this capacity a batch grows fourfold, since most end up a few hundred rows long. */
  private static final int QUICK_GROWTH = 256;

  private static final int BYTES_PER_ROW = 16;

  private static final int BYTES_PER_NUMBER = 16;

  private static final int BYTES_PER_OBJECT = 96;

  private long[] cells = new long[FIRST_CAPACITY];
  private long @Nullable [] bulks;
  private @Nullable Column values;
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

  /** A row's value, boxed. For a row that has an element, it is null or an annotation of that. */
  public @Nullable Object value(int row) {
    return values == null ? null : values.get(row);
  }

  /** Stores each row's element, or else its value, in a column that has room for them. */
  public void copyCurrent(Column out) {
    for (int row = 0; row < size; row++) {
      if (cells[row] != Cells.VALUE) {
        out.setBits(row, Column.ELEMENT, cells[row]);
      } else if (values == null) {
        out.setObject(row, null);
      } else {
        out.copy(row, values, row);
      }
    }
  }

  /** Whether two rows differ in nothing but their bulks. */
  boolean canMerge(int row, Batch other, int otherRow) {
    return hasEqualCurrent(row, other, otherRow) && PathNode.same(path(row), other.path(otherRow));
  }

  boolean hasEqualCurrent(int row, Batch other, int otherRow) {
    return cells[row] == other.cells[otherRow]
        && (cells[row] != Cells.VALUE || hasEqualValue(row, other, otherRow));
  }

  private boolean hasEqualValue(int row, Batch other, int otherRow) {
    return (values == null || other.values == null)
        ? (value(row) == null && other.value(otherRow) == null)
        : values.isEqual(row, other.values, otherRow);
  }

  /** A hash that is the same for rows that can merge. */
  int hash(int row) {
    return hash(row, PathNode.hash(path(row)));
  }

  int hash(int row, int ofPath) {
    long cell = cells[row];
    int current = cell != Cells.VALUE ? (int) cell : values == null ? 0 : values.hash(row);
    return HashCommon.mix(current + 31 * ofPath);
  }

  /** The {@link #hash(int)} of a row that has an element and no path. */
  static int hashOfElement(long cell) {
    return HashCommon.mix((int) cell + 31 * PathNode.hash(null));
  }

  boolean hasValuesOrPaths() {
    return values != null || paths != null;
  }

  /** Whether every row is on an element, with no annotation and no path. */
  boolean hasOnlyElements() {
    if (hasValuesOrPaths()) {
      return false;
    }
    long marks = 0;
    for (int row = 0; row < size; row++) {
      marks |= cells[row];
    }
    return marks >= 0;
  }

  /** Adds a row to a batch that has room for it, and no values or paths. */
  void addElement(long cell, long bulk) {
    cells[size] = cell;
    setBulk(size++, bulk);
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
    if (value != null) {
      values().set(row, value);
    } else if (values != null) {
      values.setObject(row, null);
    }
  }

  private Column values() {
    if (values == null) {
      values = new Column();
      values.reserve(cells.length);
    }
    return values;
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

  /** Adds a row whose value is copied from a column, without being boxed. */
  public void addValue(Column from, int index, long bulk, @Nullable PathNode path) {
    reserve(1);
    cells[size] = Cells.VALUE;
    values().copy(size, from, index);
    setBulk(size, bulk);
    setPath(size++, path);
  }

  public void add(Batch from, int row) {
    reserve(1);
    cells[size] = from.cells[row];
    if (from.values == null) {
      setValue(size, null);
    } else {
      values().copy(size, from.values, row);
    }
    setBulk(size, from.bulk(row));
    setPath(size++, from.path(row));
  }

  public void addAll(Batch from) {
    addRange(from, 0, from.size);
  }

  /** The rows from {@code start} up to {@code end}: this batch, or a copy made in {@code spare}. */
  public Batch slice(int start, int end, Batch spare) {
    if (start == 0 && end == size) {
      return this;
    }
    spare.clear();
    spare.addRange(this, start, end);
    return spare;
  }

  private void addRange(Batch from, int start, int end) {
    reserve(end - start);
    if (values == null
        && from.values == null
        && (bulks == null) == (from.bulks == null)
        && (paths == null) == (from.paths == null)) {
      System.arraycopy(from.cells, start, cells, size, end - start);
      if (bulks != null && from.bulks != null) {
        System.arraycopy(from.bulks, start, bulks, size, end - start);
      }
      if (paths != null && from.paths != null) {
        System.arraycopy(from.paths, start, paths, size, end - start);
      }
      size += end - start;
      return;
    }
    for (int row = start; row < end; row++) {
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
      // These create the columns if they are needed.
      setBulk(size, bulk);
      setPath(size, path);
    }
    if (bulks != null) {
      Arrays.fill(bulks, size, size + count, bulk);
    }
    for (int i = 0; values != null && i < count; i++) {
      values.setObject(size + i, null);
    }
    if (paths != null) {
      Arrays.fill(paths, size, size + count, path);
    }
    size += count;
  }

  /**
   * Copies the rows' refs, and returns their kind: null unless all are vertices or all are edges.
   */
  public @Nullable ElementKind copyRefs(Refs out) {
    return copyRefs(cells, size, out);
  }

  static @Nullable ElementKind copyRefs(long[] cells, int size, Refs out) {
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

  /** Whether every row is a vertex whose ref is below a bound. */
  public boolean areVerticesBelow(long bound) {
    long outside = 0;
    for (int row = 0; row < size; row++) {
      outside |= cells[row] | (bound - 1 - cells[row]);
    }
    return outside >= 0;
  }

  /** Copies a row to an earlier position, to compact the batch. Call {@link #truncate} last. */
  public void keep(int row, int at) {
    cells[at] = cells[row];
    if (bulks != null) {
      bulks[at] = bulks[row];
    }
    if (values != null) {
      values.copy(at, values, row);
    }
    if (paths != null) {
      paths[at] = paths[row];
    }
  }

  /** Keeps the rows whose mark is {@code wanted}. */
  public void keep(boolean[] marks, boolean wanted) {
    int kept = 0;
    if (isPlain()) {
      long[] column = cells;
      for (int row = 0; row < size; row++) {
        // Moving every row spares a branch that no processor can predict.
        column[kept] = column[row];
        kept += marks[row] == wanted ? 1 : 0;
      }
      size = kept;
      return;
    }
    while (kept < size && marks[kept] == wanted) {
      kept++;
    }
    for (int row = kept + 1; row < size; row++) {
      if (marks[row] == wanted) {
        keep(row, kept++);
      }
    }
    size = kept;
  }

  /**
   * Keeps one row of bulk one for each vertex that is new to a set. Does nothing, and returns
   * false, unless the rows are all vertices with no path.
   */
  public boolean keepNewVertices(RefSet seen) {
    if (values != null || paths != null || !areVerticesBelow(Cells.EDGE_MARK)) {
      return false;
    }
    size = seen.keepNew(cells, size);
    if (bulks != null) {
      Arrays.fill(bulks, 0, size, 1);
    }
    return true;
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
    int perValue = values == null ? 0 : values.hasObjects() ? BYTES_PER_OBJECT : BYTES_PER_NUMBER;
    return (long) cells.length * BYTES_PER_ROW
        + (long) size * ((paths == null ? 0 : BYTES_PER_PATH_NODE) + perValue);
  }

  private boolean isPlain() {
    return bulks == null && values == null && paths == null;
  }

  void reserve(int count) {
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
      values.reserve(capacity);
    }
    if (paths != null) {
      paths = Arrays.copyOf(paths, capacity);
    }
  }
}
