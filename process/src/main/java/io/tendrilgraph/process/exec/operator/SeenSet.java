package io.tendrilgraph.process.exec.operator;

import io.tendrilgraph.process.exec.batch.RefSet;
import io.tendrilgraph.process.value.Cells;
import io.tendrilgraph.process.value.ElementRef;
import io.tendrilgraph.process.value.HeapSize;
import io.tendrilgraph.store.read.ElementKind;
import io.tendrilgraph.store.read.Refs;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The elements and values that an operator has met, charged to the query's budget. */
public final class SeenSet {
  private static final int BYTES_PER_VALUE = 128;

  private final Execution execution;
  private final MemoryBudget.Reservation reservation;
  private final RefSet vertices;
  private final RefSet edges;
  private @Nullable Set<@Nullable Object> values;
  private long valueBytes;

  public SeenSet(Execution execution) {
    this.execution = execution;
    reservation = execution.budget().open();
    vertices = new RefSet(execution.reader().refLimit(ElementKind.VERTEX));
    edges = new RefSet(execution.reader().refLimit(ElementKind.EDGE));
  }

  /** Returns whether the element is new. */
  public boolean addElement(long cell) {
    return Cells.isVertex(cell) ? vertices.add(cell) : edges.add(Cells.ref(cell));
  }

  /** Adds refs, and leaves in their list only those that were new. */
  public void keepNew(ElementKind kind, Refs refs) {
    (kind == ElementKind.VERTEX ? vertices : edges).keepNew(refs);
  }

  /** Returns whether an expression's result, or any other object, is new. */
  public boolean add(@Nullable Object result) {
    Object identity = execution.identity(result);
    if (identity instanceof ElementRef ref) {
      return addElement(ref.cell());
    }
    if (values == null) {
      values = new HashSet<>();
    }
    boolean isNew = values.add(identity);
    valueBytes += isNew ? BYTES_PER_VALUE + HeapSize.beyondFixed(identity) : 0;
    return isNew;
  }

  /** Charges what was added since the last call. */
  public void charge() {
    reservation.set(vertices.bytes() + edges.bytes() + valueBytes);
  }

  public void clear() {
    vertices.clear();
    edges.clear();
    values = null;
    valueBytes = 0;
  }
}
