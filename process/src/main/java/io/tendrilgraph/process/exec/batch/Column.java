package io.tendrilgraph.process.exec.batch;

import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.Refs;
import io.tendrilgraph.store.read.ValueVector;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One value for each row of a batch, such as an expression's results. Elements are held as cells
 * and numbers unboxed, so no object is made until {@link #get} is called. A row that has no result
 * is {@link #ABSENT}.
 */
public final class Column extends ValueVector {
  /** A vertex or an edge of the store. Its boxed form is an {@link ElementRef}. */
  public static final byte ELEMENT = 5;

  /** The cell of an {@link #ELEMENT}. */
  public long cellAt(int row) {
    return longAt(row);
  }

  @Override
  protected Object box(int row) {
    return type(row) == ELEMENT ? new ElementRef(cellAt(row)) : super.box(row);
  }

  @Override
  public void set(int row, @Nullable Object result) {
    if (result instanceof ElementRef ref) {
      setBits(row, ELEMENT, ref.cell());
    } else {
      super.set(row, result);
    }
  }

  /** Stores a cell's element or, for {@link Cells#VALUE}, the value that goes with it. */
  public void set(int row, long cell, @Nullable Object value) {
    if (cell == Cells.VALUE) {
      set(row, value);
    } else {
      setBits(row, ELEMENT, cell);
    }
  }

  /** Gives the first {@code size} rows one result. */
  public void fill(int size, @Nullable Object result) {
    if (size == 0) {
      return;
    }
    set(0, result);
    if (type(0) == OBJECT || type(0) == ABSENT) {
      for (int row = 1; row < size; row++) {
        copy(row, this, 0);
      }
    } else {
      fillType(1, size, type(0));
      Arrays.fill(bits(), 1, size, longAt(0));
    }
  }

  /** As {@link Batch#copyRefs}, for the first {@code size} rows. */
  public @Nullable ElementKind copyRefs(int size, Refs out) {
    for (int row = 0; row < size; row++) {
      if (type(row) != ELEMENT) {
        return null;
      }
    }
    return Batch.copyRefs(bits(), size, out);
  }

  /** Whether the boxed forms of two values would be equal. */
  boolean isEqual(int row, Column other, int otherRow) {
    return type(row) == other.type(otherRow)
        && switch (type(row)) {
          case OBJECT -> Objects.equals(objectAt(row), other.objectAt(otherRow));
          case ABSENT -> true;
          case DOUBLE -> Double.compare(doubleAt(row), other.doubleAt(otherRow)) == 0;
          default -> longAt(row) == other.longAt(otherRow);
        };
  }

  /** A hash that agrees with {@link #isEqual}, and is 0 for null. */
  int hash(int row) {
    return switch (type(row)) {
      case OBJECT -> Objects.hashCode(objectAt(row));
      case ABSENT -> 1;
      case DOUBLE -> Double.hashCode(doubleAt(row));
      default -> Long.hashCode(longAt(row));
    };
  }
}
