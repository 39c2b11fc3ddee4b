package io.tendrilgraph.process.exec.batch;

import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * Some rows of a batch, packed into a batch of their own so that evaluators need not skip any. It
 * remembers where each came from. The source is never changed.
 */
public final class Selection {
  private final Batch packed = new Batch();

  /** The source itself while every row is selected, and otherwise {@link #packed}. */
  private Batch rows = packed;

  private int[] positions = {};

  /** Selects every row of a batch, without copying it. */
  public void selectAll(Batch source) {
    rows = source;
  }

  /** The selected rows, in order. They must not be changed. */
  public Batch rows() {
    return rows;
  }

  public int size() {
    return rows.size();
  }

  /** Where a selected row is in the source. */
  public int position(int row) {
    return rows == packed ? positions[row] : row;
  }

  /** Keeps the rows whose mark is {@code wanted}. The marks go with {@link #rows}. */
  public void narrow(boolean[] marks, boolean wanted) {
    select(this, marks, wanted);
  }

  /** Selects those rows of another selection whose mark is {@code wanted}. */
  public void select(Selection from, boolean[] marks, boolean wanted) {
    positions = IntArrays.grow(positions, from.size());
    int count = 0;
    for (int row = 0; row < from.size(); row++) {
      positions[count] = from.position(row);
      count += marks[row] == wanted ? 1 : 0;
    }
    if (from.rows == packed) {
      packed.keep(marks, wanted);
    } else {
      packed.clear();
      packed.addMarked(from.rows, marks, wanted);
    }
    rows = packed;
  }

  /** Copies the results of the selected rows to those rows' positions in the source. */
  public void scatter(Column results, Column out) {
    for (int row = 0; row < size(); row++) {
      out.copy(position(row), results, row);
    }
  }
}
