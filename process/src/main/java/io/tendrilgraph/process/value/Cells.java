package io.tendrilgraph.process.value;

import io.tendrilgraph.store.read.ElementKind;
import org.jspecify.annotations.Nullable;

/**
 * A cell says, in one long, what a row's current value is: a vertex (its ref), an edge (its ref and
 * a mark), or {@link #VALUE}, for an object kept beside the cell.
 */
public final class Cells {
  public static final long VALUE = -1;
  public static final long EDGE_MARK = 1L << 62;

  private Cells() {}

  public static long of(ElementKind kind, long ref) {
    return kind == ElementKind.EDGE ? ref | EDGE_MARK : ref;
  }

  public static boolean isVertex(long cell) {
    return cell >>> 62 == 0;
  }

  public static boolean isEdge(long cell) {
    return cell >>> 62 == 1;
  }

  /** The kind of a cell that is not {@link #VALUE}. */
  public static ElementKind kind(long cell) {
    return cell < EDGE_MARK ? ElementKind.VERTEX : ElementKind.EDGE;
  }

  /** The ref of a cell that is not {@link #VALUE}. */
  public static long ref(long cell) {
    return cell & ~EDGE_MARK;
  }

  /** A row's current element or value, as an expression's result. */
  public static @Nullable Object result(long cell, @Nullable Object value) {
    return cell == VALUE ? value : new ElementRef(cell);
  }
}
